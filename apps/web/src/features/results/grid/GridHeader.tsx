import { ArrowDown, ArrowUp, ChevronDown } from 'lucide-react';
import type { PointerEvent, ReactElement } from 'react';
import { classNames, Popover } from '../../../ui';
import { ColumnDetails } from '../columns/ColumnDetails';
import { columnRole } from '../inspector/frame-parts';
import { HEADER_LINE } from '../view/cursor';
import { cellId, cycleSort, type Grid } from './grid-actions';
import styles from './GridHeader.module.css';

const SORTS = { asc: { name: 'ascending', Icon: ArrowUp }, desc: { name: 'descending', Icon: ArrowDown } } as const;

function ColumnHeader({ grid, column }: { readonly grid: Grid; readonly column: number }): ReactElement {
  const { view, page, layout } = grid;
  const described = page.columns[column];
  const { name, type } = described;
  const sort = view.spec.sort?.column === name ? SORTS[view.spec.sort.direction] : undefined;
  const place = { line: HEADER_LINE, column };
  const isActive = view.cursor?.line === HEADER_LINE && view.cursor.column === column;
  const role = columnRole(page, name);

  const dragEdge = ({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>): void => {
    const left = currentTarget.parentElement?.getBoundingClientRect().left;
    if (left !== undefined && currentTarget.hasPointerCapture(pointerId)) layout.resize(column, clientX - left);
  };
  const closeDetails = (): void => {
    grid.setDetailed(undefined);
    grid.focus();
  };

  return (
    <div
      id={cellId(grid, place)}
      role="columnheader"
      aria-colindex={column + 2}
      aria-label={[name, type, described.added && 'added by this gem', role && `${role} key`]
        .filter(Boolean)
        .join(', ')}
      aria-sort={sort?.name}
      className={classNames(styles.column, described.numeric && styles.numeric, isActive && styles.active)}
      style={layout.styleOf(column)}
      data-pinned={column < page.pinnedCount || undefined}
      onContextMenu={(event) => {
        event.preventDefault();
        grid.setDetailed(name);
      }}
      data-added={described.added || undefined}
    >
      <div className={styles.label} title={`${name}: ${type}`} onClick={() => cycleSort(grid, described)}>
        <span className={styles.name}>
          <span className="truncate">{name}</span>
          {sort && <sort.Icon size={12} aria-hidden />}
        </span>
        <span className={styles.type}>
          {role ? <span className={styles[role]}>{role}</span> : <span className="truncate">{type}</span>}
        </span>
      </div>
      <Popover
        label={`Column ${name}`}
        align="center"
        className={styles.popover}
        open={grid.detailed === name}
        onOpenChange={(open) => grid.setDetailed(open ? name : undefined)}
        trigger={
          <button
            type="button"
            tabIndex={-1}
            className={styles.details}
            aria-label={`Profile of ${name}`}
            title="Profile and actions"
          >
            <ChevronDown size={13} aria-hidden />
          </button>
        }
      >
        <ColumnDetails view={view} column={described} onDone={closeDetails} />
      </Popover>
      <div
        className={styles.edge}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={dragEdge}
      />
    </div>
  );
}

export function GridHeader({ grid }: { readonly grid: Grid }): ReactElement {
  return (
    <div role="row" aria-rowindex={1} className={styles.header}>
      <div role="columnheader" aria-colindex={1} className={styles.corner}>
        <span className="visually-hidden">Row number</span>
      </div>
      {grid.layout.drawn.map((column) => (
        <ColumnHeader key={column} grid={grid} column={column} />
      ))}
    </div>
  );
}

import { counted } from '@gemline/gems';
import { CornerDownRight, Equal } from 'lucide-react';
import type { PointerEvent, ReactElement, ReactNode } from 'react';
import { classNames } from '../../../ui';
import { findPattern, type GridColumn, type GroupLine, type Line, type RowLine } from '../../../workers/protocol/page';
import { cellPart, rowParts } from '../inspector/frame-parts';
import { PartitionName } from '../inspector/PartitionName';
import { contains, selectionOf, sizeOf } from '../view/cursor';
import styles from './DataGrid.module.css';
import { cellAt, cellId, clickCell, openCellMenu, type Grid } from './grid-actions';

interface CellTextProps {
  readonly column: GridColumn;
  /** Undefined while it is on its way from the worker. */
  readonly text: string | null | undefined;
  readonly find?: string;
}

function CellText({ column, text, find }: CellTextProps): ReactNode {
  if (column.unavailable !== undefined) return <span className={styles.absent}>not previewed</span>;
  if (text === null) return <span className={styles.absent}>null</span>;
  if (text === undefined) return null;
  const line = text.replace(/\r\n|[\r\n]/g, '↵');
  const match = find ? findPattern(find).exec(line) : null;
  if (!match) return line;
  return (
    <>
      {line.slice(0, match.index)}
      <mark className={styles.match}>{match[0]}</mark>
      {line.slice(match.index + match[0].length)}
    </>
  );
}

export function GroupRow({ grid: { page }, index, top, line }: RowProps<GroupLine>): ReactElement {
  const isInspected = page.inspection && contains(line.positions, page.inspection.position);
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      className={styles.group}
      style={{ top }}
      data-partition={isInspected || undefined}
    >
      <div role="rowheader" aria-colindex={1} aria-colspan={page.columns.length + 1} className={styles.groupLabel}>
        <PartitionName keys={line.keys} />{' '}
        <span className={styles.groupSize}>{counted(sizeOf(line.positions), 'row')}</span>
      </div>
    </div>
  );
}

export interface RowProps<Kind extends Line> {
  readonly grid: Grid;
  readonly index: number;
  readonly top: number;
  readonly line: Kind;
}

function showWholeIfCut({ currentTarget: cell }: PointerEvent<HTMLElement>, text: string | null | undefined): void {
  cell.title = text && cell.scrollWidth > cell.clientWidth ? text : '';
}

export function DataRow({ grid, index, top, line }: RowProps<RowLine>): ReactElement {
  const { page, layout, view } = grid;
  const { cursor } = view;
  const selection = cursor && selectionOf(cursor);
  const parts = rowParts(page, line.position);
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      className={classNames(
        styles.row,
        parts?.opensFrame && styles.opensFrame,
        parts?.closesFrame && styles.closesFrame,
      )}
      style={{ top }}
      data-partition={parts?.partition}
      data-frame={parts?.frame || undefined}
      data-peer={parts?.peer || undefined}
      data-picked={parts?.picked || undefined}
    >
      <div role="rowheader" aria-colindex={1} className={styles.gutter}>
        {parts?.picked ? (
          <CornerDownRight size={12} role="img" aria-label="picked" />
        ) : (
          parts?.peer && <Equal size={12} role="img" aria-label="peer" />
        )}
        {line.number}
        {parts?.frame && <span className="visually-hidden">, in the frame</span>}
      </div>
      {layout.drawn.map((column) => {
        const described = page.columns[column];
        const text: string | null | undefined = cellAt(page, line, column);
        const place = { line: index, column };
        const isSelected =
          selection !== undefined && contains(selection.lines, index) && contains(selection.columns, column);
        return (
          <div
            key={column}
            id={cellId(grid, place)}
            role="gridcell"
            aria-colindex={column + 2}
            aria-selected={isSelected}
            className={classNames(
              styles.cell,
              described.numeric && styles.numeric,
              described.added && styles.added,
              described.windowed && styles.windowed,
              described.unavailable !== undefined && styles.unavailable,
              isSelected && cursor?.anchor && styles.selected,
              cursor?.line === index && cursor.column === column && styles.active,
            )}
            style={layout.styleOf(column)}
            data-pinned={column < page.pinnedCount || undefined}
            onContextMenu={(event) => {
              event.preventDefault();
              openCellMenu(grid, place, { x: event.clientX, y: event.clientY });
            }}
            data-part={cellPart(page, parts, described.name)}
            onPointerEnter={(event) => showWholeIfCut(event, text)}
            onClick={(event) => clickCell(grid, place, event.shiftKey)}
          >
            <CellText column={described} text={text} find={view.spec.find} />
          </div>
        );
      })}
    </div>
  );
}

import {
  lazy,
  Suspense,
  useId,
  useRef,
  useState,
  type CSSProperties,
  type FocusEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useEditorInstance } from '../../../state';
import type { Page } from '../../../workers/protocol/page';
import { contains, HEADER_LINE, indexesOf, lineAt } from '../view/cursor';
import type { TableView } from '../view/use-table-view';
import styles from './DataGrid.module.css';
import { DataRow, GroupRow } from './DataRow';
import { HEADER_HEIGHT, LINE_HEIGHT } from './geometry';
import { cellId, pressKey, type CellMenuPlace, type Grid } from './grid-actions';
import { GridHeader } from './GridHeader';
import { useGridLayout } from './use-grid-layout';

const CellMenu = lazy(async () => ({ default: (await import('./CellMenu')).CellMenu }));

interface DataGridProps {
  readonly label: string;
  readonly view: TableView;
  readonly page: Page;
  /** Shown under the header when there are no rows, or all columns are hidden. */
  readonly whenEmpty: ReactNode;
}

export function hidesAllColumns({ columns, allColumns }: Page): boolean {
  return columns.length === 0 && allColumns.length > 0;
}

/** Draws only the cells on screen. Focus stays on the grid, which names its active cell. */
export function DataGrid({ label, view, page, whenEmpty }: DataGridProps): ReactElement {
  const editor = useEditorInstance();
  const scroller = useRef<HTMLDivElement>(null);
  const layout = useGridLayout(scroller, view, page);
  const [detailed, setDetailed] = useState<string>();
  const [menu, setMenu] = useState<CellMenuPlace>();
  const grid: Grid = {
    id: useId(),
    view,
    page,
    layout,
    detailed,
    setDetailed,
    setMenu,
    focus: () => scroller.current?.focus(),
  };
  const { cursor } = view;
  const { lines, columns, columnScale, gutter } = layout;

  const isCursorDrawn =
    cursor &&
    layout.drawn.includes(cursor.column) &&
    (cursor.line === HEADER_LINE || (contains(lines, cursor.line) && lineAt(page, cursor.line)));
  const onFocus = ({ target, currentTarget }: FocusEvent<HTMLElement>): void => {
    if (!currentTarget.contains(target)) return;
    if (target !== currentTarget) grid.focus();
    else if (!cursor && target.matches(':focus-visible')) view.setCursor({ line: lines.start, column: columns.start });
  };
  const sizes = {
    '--line-height': `${LINE_HEIGHT}px`,
    '--header-height': `${HEADER_HEIGHT}px`,
    '--gutter-width': `${gutter}px`,
    '--row-width': `${gutter + columnScale.totalWidth}px`,
  } as CSSProperties;

  return (
    <div className={styles.frame} style={sizes} data-scrolled={layout.isScrolledSideways || undefined}>
      <div
        ref={scroller}
        role="grid"
        tabIndex={0}
        className={styles.grid}
        aria-label={label}
        aria-rowcount={page.lineCount + 1}
        aria-colcount={page.columns.length + 1}
        aria-readonly
        aria-multiselectable
        aria-busy={!view.isCurrent}
        aria-activedescendant={isCursorDrawn ? cellId(grid, cursor) : undefined}
        onScroll={layout.onScroll}
        onFocus={onFocus}
        onKeyDown={(event) => pressKey(editor, grid, event)}
      >
        <GridHeader grid={grid} />
        <div className={styles.body} style={{ height: layout.lineScale.bodyHeight }}>
          {indexesOf(lines).map((index) => {
            const line = lineAt(page, index);
            const place = { grid, index, top: index * LINE_HEIGHT - layout.shift };
            if (!line) return null;
            return line.kind === 'group' ? (
              <GroupRow key={index} {...place} line={line} />
            ) : (
              <DataRow key={index} {...place} line={line} />
            );
          })}
        </div>
      </div>
      {(page.lineCount === 0 || hidesAllColumns(page)) && <div className={styles.empty}>{whenEmpty}</div>}
      <Suspense>{menu && <CellMenu grid={grid} place={menu} />}</Suspense>
    </div>
  );
}

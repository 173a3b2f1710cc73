import { CornerDownRight, Equal } from 'lucide-react';
import type { PointerEvent, ReactElement } from 'react';
import type { Line, RowLine } from '../../../workers/protocol/page';
import { classNames } from '../../../ui';
import { cellPart, rowParts } from '../inspector/frame-parts';
import { selectionOf } from '../view/cursor';
import { contains, indexesOf } from '../view/ranges';
import { CellText } from './CellText';
import styles from './DataGrid.module.css';
import { cellId, clickCell, type Grid } from './grid-actions';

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
      {indexesOf(layout.columns).map((column) => {
        const described = page.columns[column];
        const text: string | null | undefined = line.cells[column - page.firstColumn];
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
            style={{ width: layout.columnScale.widths[column] }}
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

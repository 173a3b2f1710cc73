import type { Position } from '@gemline/gems';
import type { KeyboardEvent } from 'react';
import type { Editor } from '../../../state';
import { toastError } from '../../../ui';
import type { GridColumn, Page, RowLine } from '../../../workers/protocol/page';
import { HEADER_LINE, placeAfterKey, type Cursor, type Place } from '../view/cursor';
import { copyAtCursor } from '../view/take-away';
import type { TableView } from '../view/use-table-view';
import { COLUMN_WIDTHS } from './column-width';
import type { GridLayout } from './use-grid-layout';

/** What the parts of one grid share. */
export interface Grid {
  readonly id: string;
  readonly view: TableView;
  readonly page: Page;
  readonly layout: GridLayout;
  /** The column whose details are open. */
  readonly detailed?: string;
  setDetailed(column: string | undefined): void;
  setMenu(menu: CellMenuPlace | undefined): void;
  focus(): void;
}

export interface CellMenuPlace extends Place {
  readonly point: Position;
}

/** Undefined while the cell is being fetched. */
export function cellAt(page: Page, line: RowLine, column: number): string | null | undefined {
  return column < page.pinnedCount ? line.pinnedCells[column] : line.cells[column - page.firstColumn];
}

export function cellId(grid: Grid, { line, column }: Place): string {
  return `${grid.id}-${line}-${column}`;
}

/** Ascending, then descending, then as the gem gave them. */
export function cycleSort({ view }: Grid, { name: column, sortable }: GridColumn): void {
  if (!sortable) return;
  const direction = view.spec.sort?.column === column ? view.spec.sort.direction : undefined;
  view.setSort(direction === 'desc' ? undefined : { column, direction: direction ? 'desc' : 'asc' });
}

function inspectAt({ view, page }: Grid, cursor: Cursor): void {
  const column = page.columns.at(cursor.column);
  if (!column?.windowed || cursor.line === HEADER_LINE || view.spec.window?.column === column.name) return;
  view.inspect({ column: column.name, call: 0 }, cursor);
}

function moveTo({ view }: Grid, place: Place, extend: boolean): void {
  const { cursor } = view;
  view.setCursor({ line: place.line, column: place.column, anchor: extend ? (cursor?.anchor ?? cursor) : undefined });
}

export function clickCell(grid: Grid, place: Place, extend: boolean): void {
  moveTo(grid, place, extend);
  if (!extend) inspectAt(grid, place);
}

export function openCellMenu(grid: Grid, place: Place, point?: Position): void {
  if (place.line === HEADER_LINE) return grid.setDetailed(grid.page.columns[place.column].name);
  const { left = 0, bottom = 0 } = document.getElementById(cellId(grid, place))?.getBoundingClientRect() ?? {};
  moveTo(grid, place, false);
  grid.setMenu({ line: place.line, column: place.column, point: point ?? { x: left, y: bottom } });
}

function commandFor(editor: Editor, grid: Grid, cursor: Cursor, key: string): (() => void) | undefined {
  const { view, page, layout } = grid;
  const column = page.columns.at(cursor.column);
  if (!column) return undefined;
  const widen = (pixels: number) => () =>
    layout.resize(cursor.column, layout.columnScale.widths[cursor.column] + pixels);
  const commands: Readonly<Record<string, (() => void) | undefined>> = {
    Enter: () => (cursor.line === HEADER_LINE ? cycleSort(grid, column) : inspectAt(grid, cursor)),
    ' ': () => {
      view.setReveal({ column: column.name });
      grid.setDetailed(column.name);
    },
    Escape: view.spec.window ? () => view.inspect(undefined) : cursor.anchor && (() => moveTo(grid, cursor, false)),
    ContextMenu: () => openCellMenu(grid, cursor),
    F10: () => openCellMenu(grid, cursor),
    '+': widen(COLUMN_WIDTHS.step),
    '-': widen(-COLUMN_WIDTHS.step),
    'Mod+a': () =>
      view.setCursor({ line: 0, column: 0, anchor: { line: page.lineCount - 1, column: page.columns.length - 1 } }),
    'Mod+c': () => void copyAtCursor(editor, view).catch(toastError),
  };
  return commands[key];
}

export function pressKey(editor: Editor, grid: Grid, event: KeyboardEvent): void {
  const { view, page, layout } = grid;
  const { cursor = { line: 0, column: 0 } } = view;
  const isModified = event.ctrlKey || event.metaKey;
  // Keys pressed in a column's details bubble here through the portal.
  if (event.target !== event.currentTarget || event.altKey) return;
  const place = placeAfterKey(page, cursor, event.key, isModified, layout.lineScale.linesPerScreen);
  const command = commandFor(editor, grid, cursor, isModified ? `Mod+${event.key.toLowerCase()}` : event.key);
  if (!place && !command) return;
  event.preventDefault();
  event.stopPropagation();
  command?.();
  if (!place) return;
  moveTo(grid, place, event.shiftKey);
  view.setReveal({
    line: place.line === HEADER_LINE ? undefined : place.line,
    column: page.columns.at(place.column)?.name,
  });
  if (view.spec.window) inspectAt(grid, place);
}

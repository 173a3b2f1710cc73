import type { Line, Page, Range } from '../../../workers/protocol/page';

export function contains({ start, end }: Range, index: number): boolean {
  return start <= index && index < end;
}

export function sizeOf({ start, end }: Range): number {
  return end - start;
}

export function indexesOf(range: Range): number[] {
  return Array.from({ length: Math.max(0, sizeOf(range)) }, (_, offset) => range.start + offset);
}

/** From one index to another, both included, whichever is first. */
function between(one: number, other: number): Range {
  return { start: Math.min(one, other), end: Math.max(one, other) + 1 };
}

/** Whole blocks around a range, with one to spare on each side, so that most scrolling needs nothing new. */
export function blocksAround({ start, end }: Range, block: number): Range {
  return { start: Math.max(0, Math.floor(start / block) - 1) * block, end: (Math.ceil(end / block) + 1) * block };
}

export const HEADER_LINE = -1;

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** The active cell. With an `anchor`, the cells from there to here are selected. */
export interface Cursor extends Place {
  readonly anchor?: Place;
}

export interface Selection {
  readonly lines: Range;
  readonly columns: Range;
}

export function lineAt(page: Page, line: number): Line | undefined {
  return page.lines[line - page.firstLine];
}

function clamped(page: Page, { line, column }: Place): Place {
  return {
    line: Math.max(HEADER_LINE, Math.min(line, page.lineCount - 1)),
    column: Math.max(0, Math.min(column, page.columns.length - 1)),
  };
}

/** Keeps a cursor on the page's cells, which change under it as the pipeline is edited. It never rests on a heading. */
export function settle(page: Page, cursor: Cursor): Cursor {
  const { line, column } = clamped(page, cursor);
  return {
    line: lineAt(page, line)?.kind === 'group' ? line + 1 : line,
    column,
    anchor: cursor.anchor && clamped(page, cursor.anchor),
  };
}

export function selectionOf({ line, column, anchor = { line, column } }: Cursor): Selection | undefined {
  if (line === HEADER_LINE) return undefined;
  return { lines: between(line, Math.max(anchor.line, 0)), columns: between(column, anchor.column) };
}

/** Where a key takes the cursor, as in a spreadsheet. `far` is Ctrl or Command. */
export function placeAfterKey(
  page: Page,
  { line, column }: Place,
  key: string,
  far: boolean,
  screen: number,
): Place | undefined {
  const [lastLine, lastColumn] = [page.lineCount - 1, page.columns.length - 1];
  const lineAbove = lineAt(page, line - 1)?.kind === 'group' ? line - 2 : line - 1;
  const places: Readonly<Record<string, Place | undefined>> = {
    ArrowUp: { line: far ? 0 : lineAbove, column },
    ArrowDown: { line: far ? lastLine : line + 1, column },
    ArrowLeft: { line, column: far ? 0 : column - 1 },
    ArrowRight: { line, column: far ? lastColumn : column + 1 },
    PageUp: { line: Math.max(line - screen, 0), column },
    PageDown: { line: line + screen, column },
    Home: { line: far ? 0 : line, column: 0 },
    End: { line: far ? lastLine : line, column: lastColumn },
  };
  const place = places[key];
  return place && settle(page, place);
}

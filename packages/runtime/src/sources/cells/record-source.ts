import { checkWidth } from '../errors';
import { CellGrid, EMPTY_TEXT } from './cell-grid';

/** The rows of one CSV file or sheet. */
export interface RecordSource {
  /** Adds the next row's cells to the grid, and a blank line has none. False when it needs `refill` first. */
  pull(grid: CellGrid): boolean;
  /** False at the end of the file. */
  refill(): Promise<boolean>;
  /** Where the row that was pulled last begins. */
  readonly line: number;
}

export interface TextRecord {
  readonly line: number;
  readonly cells: readonly string[];
}

/** False at the end of the file. */
async function pullRow(source: RecordSource, grid: CellGrid): Promise<boolean> {
  while (!source.pull(grid)) if (!(await source.refill())) return false;
  return true;
}

/** They share a grid, so that the limits hold for all of them together before any becomes text. */
export async function firstRecords(source: RecordSource, count: number): Promise<TextRecord[]> {
  const grid = new CellGrid();
  const records: TextRecord[] = [];
  for (let first = 0; records.length < count && (await pullRow(source, grid)); first = grid.cellCount) {
    checkWidth(grid.cellCount / count);
    records.push({ line: source.line, cells: grid.texts(first) });
  }
  return records;
}

/** Serves rows that come as strings, some at a time. */
export function queuedSource(more: () => Promise<readonly TextRecord[] | undefined>): RecordSource {
  let queue: readonly TextRecord[] = [];
  let next = 0;
  const source = {
    line: 0,
    pull(grid: CellGrid): boolean {
      if (next === queue.length) return false;
      const { line, cells } = queue[next++];
      source.line = line;
      for (const cell of cells) grid.addCell(cell);
      return true;
    },
    async refill(): Promise<boolean> {
      const records = await more();
      [queue, next] = [records ?? [], 0];
      return records !== undefined;
    },
  };
  return source;
}

/** Leaves out the last `count` rows that hold anything. */
export function withoutFooter(source: RecordSource, count: number): RecordSource {
  const scratch = new CellGrid();
  const held: TextRecord[] = [];
  let filled = 0;
  const weight = ({ cells }: TextRecord): number => (cells.some((cell) => cell !== '') ? 1 : 0);
  return queuedSource(async () => {
    scratch.cellCount = 0;
    if (!(await pullRow(source, scratch))) return undefined;
    const record = { line: source.line, cells: scratch.texts(0, EMPTY_TEXT) };
    held.push(record);
    filled += weight(record);
    let released = 0;
    while (released < held.length && filled - weight(held[released]) >= count) filled -= weight(held[released++]);
    return held.splice(0, released);
  });
}

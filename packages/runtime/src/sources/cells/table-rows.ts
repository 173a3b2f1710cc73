import { checkWidth, SourceError } from '../errors';
import type { ReadRequest } from '../reader/format-reader';
import { CellGrid, EMPTY_TEXT } from './cell-grid';
import type { Layout } from './detect-layout';
import { withoutFooter, type RecordSource } from './record-source';

/** Walks the rows below the header, through all parts, and passes over titles, headers, blank lines and footers. */
export class TableRows {
  part = -1;
  private header?: readonly string[];
  private source?: RecordSource;
  private rowsToSkip = 0;
  private awaitsHeader = false;
  /** Rows of labels or units that are still to come below the names. */
  private labelRows = 0;

  constructor(
    private readonly request: ReadRequest,
    private readonly layout: Layout,
    private readonly open: (part: number) => Promise<RecordSource>,
  ) {}

  get line(): number {
    return this.source?.line ?? 0;
  }

  /** Adds a row's cells to the grid. False when it needs `refill` first. */
  pull(grid: CellGrid): boolean {
    const first = grid.cellCount;
    while (this.source?.pull(grid)) {
      if (this.rowsToSkip > 0) this.rowsToSkip--;
      else if (grid.cellCount === first) continue;
      else if (!this.awaitsHeader && this.labelRows === 0) return true;
      else if (!grid.isEmptyFrom(first)) this.takeHeader(grid.texts(first));
      grid.cellCount = first;
    }
    return false;
  }

  /** False at the end of the last part. */
  async refill(): Promise<boolean> {
    if (await this.source?.refill()) return true;
    if (this.part + 1 === this.request.parts.length) return false;
    const source = await this.open(++this.part);
    const { skipFooterRows, headerRows = 1 } = this.request.options;
    this.source = skipFooterRows ? withoutFooter(source, skipFooterRows) : source;
    this.rowsToSkip = this.layout.skipRows;
    this.awaitsHeader = this.layout.header;
    this.labelRows = this.layout.header ? headerRows - 1 : 0;
    return true;
  }

  /** Every row as it stands in the file, some at a time. */
  async *texts(): AsyncGenerator<string[][]> {
    const grid = new CellGrid();
    while (await this.refill()) {
      const rows: string[][] = [];
      for (grid.cellCount = 0; this.pull(grid); grid.cellCount = 0) rows.push(grid.texts(0, EMPTY_TEXT));
      yield rows;
    }
  }

  private takeHeader(cells: readonly string[]): void {
    if (!this.awaitsHeader) {
      this.labelRows--;
      return;
    }
    checkWidth(cells.length);
    this.awaitsHeader = false;
    this.header ??= cells;
    if (JSON.stringify(cells).toLowerCase() === JSON.stringify(this.header).toLowerCase()) return;
    const { parts } = this.request;
    const message = `The header of ${parts[this.part].path} differs from that of ${parts[0].path}. Spark matches columns by position, so every file needs the same header.`;
    throw new SourceError('different-headers', message);
  }
}

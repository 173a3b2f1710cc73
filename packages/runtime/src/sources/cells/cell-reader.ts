import { isNumeric, type DataType } from '@gemline/expr';
import { counted, type ReadOptions } from '@gemline/gems';
import type { Column, DictionaryColumn } from '../../columns';
import { checkWidth, emptyFile, type RowTally } from '../errors';
import {
  placeIn,
  skipsEmptyRows,
  type Batch,
  type FormatReader,
  type RawColumn,
  type ReadRequest,
} from '../reader/format-reader';
import { columnNames } from '../values/column-names';
import { CellGrid, EMPTY_TEXT, type CellColumn } from './cell-grid';
import { detectLayout, LAYOUT_ROWS, usualCount, type Layout } from './detect-layout';
import { plainNumbers } from './plain-numbers';
import { plainTimestamps } from './plain-timestamps';
import { firstRecords, type RecordSource } from './record-source';
import { reportExtraHeader, reportFooter, reportLayout, reportMalformed } from './row-checks';
import { TableRows } from './table-rows';
import { textColumn } from './text-column';

function csvCell(cell: string): string {
  if (cell === EMPTY_TEXT) return '""';
  return /[",\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** A row as RFC 4180 spells it. Padding is quoted, so that it is kept. A lone null is spelled out, or its row would be a blank line. */
export function csvLine(cells: readonly string[]): string {
  return `${cells.map(csvCell).join(',') || '""'}\n`;
}

/** A column of cells: typed where a fast path takes it, and text otherwise. */
function rawColumn(name: string, cells: CellColumn, timeZone: string): RawColumn {
  let text: DictionaryColumn | undefined;
  const plain = (wanted?: DataType): Column | undefined =>
    (!wanted || isNumeric(wanted) ? plainNumbers(cells, wanted) : undefined) ??
    (!wanted || wanted.kind === 'timestamp' ? plainTimestamps(cells, timeZone) : undefined);
  return { name, read: (wanted) => plain(wanted) ?? (text ??= textColumn(cells)) };
}

/** What differs between a CSV file and a sheet. */
export interface CellFile extends Pick<FormatReader, 'unit' | 'options' | 'finish'> {
  /** `isTrial` is set for the first look, whose findings must not be counted. */
  open(part: number, isTrial?: boolean): Promise<RecordSource>;
  /** Where cells have types: how a column's numbers are stored, from a row on. */
  stored?(column: number, firstRow: number): RawColumn['stored'];
  /** The lines of comments that the file begins with. */
  readonly commentRows?: number;
}

/** Reads rows of text cells into batches, in which every row has as many cells as the header. */
class CellReader implements FormatReader {
  readonly unit;
  readonly headerMatches;
  private readonly names: readonly string[];
  private readonly rows: TableRows;
  private readonly malformed: RowTally;
  /** The config says to stop at, or to skip, any row with another number of cells. */
  private readonly isStrict: boolean;
  private emptyRows = 0;
  /** Some rows have another number of cells, if only empty ones, and Spark's FAILFAST would stop at them. */
  private isRagged = false;

  constructor(
    private readonly request: ReadRequest,
    private readonly file: CellFile,
    private readonly layout: Layout,
    private readonly header: readonly string[],
  ) {
    this.unit = file.unit;
    this.names = columnNames(header, request.log);
    this.headerMatches = layout.header && this.names.every((name, index) => name === header[index]);
    this.rows = new TableRows(request, layout, (part) => file.open(part));
    this.malformed = request.log.newTally();
    this.isStrict = request.options.mode === 'FAILFAST' || request.options.mode === 'DROPMALFORMED';
  }

  async next(wanted: number): Promise<Batch> {
    const { rows, names, request } = this;
    const width = names.length;
    const grid = new CellGrid();
    const [parts, lines]: number[][] = [[], []];
    while (lines.length < wanted) {
      const first = grid.cellCount;
      if (!rows.pull(grid)) {
        if (await rows.refill()) continue;
        if (lines.length > 1 && request.options.skipFooterRows === undefined) {
          reportFooter(request.log, `${this.unit} ${lines.at(-1)}`, grid.texts(first - width));
        }
        break;
      }
      if (!this.keeps(grid, first)) grid.cellCount = first;
      else {
        while (grid.cellCount < first + width) grid.addCell('');
        grid.cellCount = first + width;
        parts.push(rows.part);
        lines.push(rows.line);
      }
    }
    const rowCount = lines.length;
    const columns = names.map((name, index) => ({
      ...rawColumn(name, { grid, index, width, rowCount }, request.timeZone),
      stored: this.file.stored?.(index, lines[0]),
    }));
    return { rowCount, columns, parts, lines };
  }

  options(): ReadOptions {
    const mode = this.isRagged ? 'PERMISSIVE' : 'FAILFAST';
    return { ...this.file.options(), ...this.layout, skipEmptyRows: this.emptyRows > 0, mode };
  }

  finish(): void {
    const { log, options } = this.request;
    this.file.finish();
    reportMalformed(log, this.malformed, this.names.length, options.mode);
    if (this.emptyRows > 0 && options.skipEmptyRows === undefined) {
      log.report({ severity: 'info', code: 'empty-rows', message: `Skipped ${counted(this.emptyRows, 'empty row')}.` });
    }
  }

  async *copy(): AsyncGenerator<string> {
    const keepsEmpty = !skipsEmptyRows(this.request);
    // Once null has a spelling, the two quotes of a lone empty cell would be an empty text.
    const nullValue = this.unit === 'line' && this.request.options.nullValue;
    yield csvLine(this.names);
    for await (const rows of this.rows.texts()) {
      const kept = rows.filter((cells) => keepsEmpty || cells.some(Boolean));
      const fitted = kept.map((cells) => this.fitted(cells));
      yield fitted.map((cells) => csvLine(nullValue && cells.length === 1 && !cells[0] ? [nullValue] : cells)).join('');
    }
  }

  /** Cells that only pad a row go. A row that is malformed stays so, and is reported on the copy too. */
  private fitted(cells: readonly string[]): readonly string[] {
    const isMalformed = this.isStrict ? this.hasOtherWidth(cells.length) : !this.hasAllValues(cells);
    return isMalformed ? cells : this.names.map((_, index) => cells[index] ?? '');
  }

  /** A sheet stores no empty cells at the end of a row, so none of its rows is too short. */
  private hasOtherWidth(count: number): boolean {
    return count > this.names.length || (count < this.names.length && this.unit === 'line');
  }

  /** Whether a row differs from the header only by empty cells at the end. */
  private hasAllValues(cells: readonly string[]): boolean {
    const lacksNamed =
      this.unit === 'line' && this.header.slice(cells.length).some((name) => name !== '' || !this.layout.header);
    return !lacksNamed && cells.slice(this.names.length).every((cell) => cell === '' || cell === EMPTY_TEXT);
  }

  private keeps(grid: CellGrid, first: number): boolean {
    const { parts } = this.request;
    const isEmpty = grid.isEmptyFrom(first);
    const count = grid.cellCount - first;
    if (this.hasOtherWidth(count)) {
      this.isRagged = true;
      const cells = grid.texts(first);
      if (this.isStrict || !(isEmpty || this.hasAllValues(cells))) {
        const place = placeIn(parts, this.rows.part, this.unit, this.rows.line);
        this.malformed.add(() => ({ place, text: cells.join(', '), reason: `has ${counted(count, 'cell')}` }));
      }
      if (this.isStrict) return false;
    }
    if (!isEmpty || !skipsEmptyRows(this.request)) return true;
    this.emptyRows++;
    return false;
  }
}

export async function openCells(request: ReadRequest, file: CellFile): Promise<FormatReader> {
  const { options, guesses, log, parts } = request;
  const { commentRows = 0 } = file;
  const top = await firstRecords(await file.open(0, true), LAYOUT_ROWS + (options.skipRows ?? commentRows));
  const layout = detectLayout(
    top.map(({ cells }) => cells),
    { skipRows: guesses.skipRows, header: guesses.header, ...options },
    commentRows,
    request.declaredNames,
  );
  const below = top.slice(layout.skipRows).map(({ cells }) => cells);
  const rows = below.filter((cells) => cells.some(Boolean));
  if (rows.length === 0) throw emptyFile(parts[0].path);
  if (layout.header && below.find((cells) => cells.length > 0) !== rows[0])
    log.needsCopy('it has rows above the table');
  reportLayout(log, layout, options, top);
  if (layout.header && options.headerRows === undefined) reportExtraHeader(log, rows);

  // A sheet's rows end at their last value, so its table is as wide as the widest of them.
  const lengths = rows.map(({ length }) => length);
  const width = file.unit === 'row' ? Math.max(...lengths) : layout.header ? lengths[0] : usualCount(lengths);
  checkWidth(width);
  const header = Array.from({ length: width }, (_, index) => (layout.header ? (rows[0][index] ?? '') : ''));
  return new CellReader(request, file, layout, header);
}

import { queuedSource, type RecordSource, type TextRecord } from '../cells/record-source';
import type { RawColumn } from '../reader/format-reader';
import { checkWidth } from '../errors';
import { valueKind } from '../values/spellings';
import { cellText } from './cell-text';
import { isCellText, type Workbook } from './workbook';
import { xmlParser, type Attributes } from './xml';

const PARSE_STEP = 2 ** 16;
const MOST_ROWS = 2 ** 20;

/** From a reference such as AB12. */
function columnOf(reference: string): number {
  return (
    [...reference.replace(/[^A-Z]/g, '')].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1
  );
}

/** What parsing a sheet finds besides its texts. */
export class SheetNotes {
  /** The first formula that was never calculated, and so has no value. */
  uncalculated?: string;
  /** By column, the last row so far with a number cell, and the last with a number in a text cell. */
  readonly lastNumber: number[] = [];
  readonly lastText: number[] = [];

  /** How a column's numbers are stored, from a row on. */
  stored(column: number, firstRow: number): RawColumn['stored'] {
    const [hasNumbers, hasText] = [this.lastNumber, this.lastText].map((rows) => rows[column] >= firstRow);
    return hasNumbers ? (hasText ? 'mixed' : 'numbers') : 'text';
  }
}

/** Parses a sheet's XML only as far as rows are asked for. */
export function sheetRows(workbook: Workbook, xml: Uint8Array, trim: boolean, notes: SheetNotes): RecordSource {
  const records: TextRecord[] = [];
  let cells: string[] = [];
  let cell = { attributes: {} as Attributes, cached: '', inline: '', hasFormula: false };
  let [line, column] = [0, -1];

  const endCell = (): void => {
    const { r: reference, t: written = 'n', s: style } = cell.attributes;
    // Some programs write a text twice: inline, and as the cell's cached value.
    const isInline = cell.inline !== '' && (written === 'inlineStr' || cell.cached === '');
    const [kind, stored] = isInline ? ['inlineStr', cell.inline] : [written, cell.cached];
    column = reference ? Math.max(0, columnOf(reference)) : column + 1;
    if (cell.hasFormula && stored === '' && kind !== 'str') notes.uncalculated ??= reference ?? `row ${line}`;
    const text = cellText(workbook, stored, kind, style);
    const value = trim ? text.trim() : text;
    if (value === '') return;
    checkWidth(column + 1);
    while (cells.length < column) cells.push('');
    cells[column] = value;
    if (kind === 'n') notes.lastNumber[column] = line;
    else if (/\d/.test(value) && valueKind(value) === 'number') notes.lastText[column] = line;
  };
  const parser = xmlParser({
    open(tag, attributes) {
      if (tag === 'c') cell = { attributes, cached: '', inline: '', hasFormula: false };
      if (tag === 'f') cell.hasFormula = true;
      if (tag !== 'row') return;
      // A sheet leaves out its empty rows, and they count among the rows to skip.
      const number = Math.min(Number(attributes.r) || line + 1, MOST_ROWS);
      while (++line < number) records.push({ line, cells: [] });
      [cells, column] = [[], -1];
    },
    text(text, within) {
      if (within.at(-1) === 'v') cell.cached += text;
      else if (isCellText(within)) cell.inline += text;
    },
    close(tag) {
      if (tag === 'c') endCell();
      if (tag === 'row') records.push({ line, cells });
    },
  });

  const decoder = new TextDecoder();
  let position = 0;
  return queuedSource(async () => {
    if (position >= xml.length) return undefined;
    parser.write(decoder.decode(xml.subarray(position, (position += PARSE_STEP)), { stream: true }));
    return records.splice(0);
  });
}

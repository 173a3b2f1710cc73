import { formatTimestamp } from '@gemline/expr';
import { SERIAL_DATE_EPOCH } from '@gemline/gems';
import { queuedSource, type RecordSource, type TextRecord } from '../cells/record-source';
import { checkWidth } from '../errors';
import type { RawColumn } from '../reader/format-reader';
import { valueKind } from '../values/spellings';
import { isCellText, unescapeCell, type Workbook } from './workbook';
import { xmlParser, type Attributes } from './xml';

const MILLIS_PER_DAY = 86_400_000;
const DAYS_TO_1904 = 1462;
const LAST_DAY = 2_958_465;

function timeText(days: number): string {
  const seconds = Math.round(days * 86_400);
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}

function dateText(serial: number, countsFrom1904: boolean): string {
  // Excel counts a 29 February 1900 that never was.
  const days = countsFrom1904 ? serial + DAYS_TO_1904 : serial < 60 ? serial + 1 : serial;
  const millis = Math.round((days + SERIAL_DATE_EPOCH) * MILLIS_PER_DAY);
  return formatTimestamp(BigInt(millis) * 1000n, 'UTC').replace(/ 00:00:00$/, '');
}

/** A workbook stores dates as numbers, which only their format tells apart. */
function numberText(value: number, format: string, countsFrom1904: boolean): string {
  const letters = format.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|General|E[+-]/gi, '');
  const isInRange = value >= 0 && value <= LAST_DAY;
  if (isInRange && (/[yd]/i.test(letters) || /^[^hs]*m[^hs]*$/i.test(letters))) return dateText(value, countsFrom1904);
  if (isInRange && /[hs]/i.test(letters)) return timeText(value);
  // A format such as 00000 is how a sheet keeps the leading zeros of a postcode.
  if (/^00+$/.test(format) && Number.isInteger(value) && value >= 0) return String(value).padStart(format.length, '0');
  return String(value);
}

/** A cell as a CSV file would spell it. `kind` and `style` are its attributes `t` and `s`. */
function cellText(workbook: Workbook, stored: string, kind = 'n', style = '0'): string {
  if (stored === '') return '';
  switch (kind) {
    case 's':
      return workbook.sharedStrings[Number(stored)] ?? '';
    case 'b':
      return String(stored === '1' || stored === 'true');
    case 'd':
      return stored.replace(/T00:00:00(?:\.0+)?Z?$|Z$/, '');
    case 'n':
      if (!Number.isFinite(Number(stored)) || /^-?\d{16,}$/.test(stored)) return stored;
      return numberText(Number(stored), workbook.formats[Number(style)] ?? '', workbook.countsFrom1904);
    default:
      return unescapeCell(stored);
  }
}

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

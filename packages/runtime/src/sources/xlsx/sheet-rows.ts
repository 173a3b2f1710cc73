import { queuedSource, type RecordSource, type TextRecord } from '../cells/record-source';
import { checkWidth } from '../source-limits';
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

/** Parses a sheet's XML only as far as rows are asked for. A formula that was never calculated has no value. */
export function sheetRows(
  workbook: Workbook,
  xml: Uint8Array,
  trim: boolean,
  onUncalculated: (reference: string) => void,
): RecordSource {
  const records: TextRecord[] = [];
  let cells: string[] = [];
  let cell = { attributes: {} as Attributes, stored: '', hasFormula: false };
  let [line, column] = [0, -1];

  const endCell = (): void => {
    const { r: reference, t: kind, s: style } = cell.attributes;
    column = reference ? Math.max(0, columnOf(reference)) : column + 1;
    if (cell.hasFormula && cell.stored === '' && kind !== 'str') onUncalculated(reference ?? `row ${line}`);
    const text = cellText(workbook, cell.stored, kind, style);
    const value = trim ? text.trim() : text;
    if (value === '') return;
    checkWidth(column + 1);
    while (cells.length < column) cells.push('');
    cells[column] = value;
  };
  const parser = xmlParser({
    open(tag, attributes) {
      if (tag === 'c') cell = { attributes, stored: '', hasFormula: false };
      if (tag === 'f') cell.hasFormula = true;
      if (tag !== 'row') return;
      // A sheet leaves out its empty rows, and they count among the rows to skip.
      const number = Math.min(Number(attributes.r) || line + 1, MOST_ROWS);
      while (++line < number) records.push({ line, cells: [] });
      [cells, column] = [[], -1];
    },
    text(text, within) {
      if (within.at(-1) === 'v' || isCellText(within)) cell.stored += text;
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

import { daysFromCivil, daysInMonth, fromLocalMicros, TIMESTAMP } from '@gemline/expr';
import { doublesToInt64, unlessFull, type Column } from '../../columns';
import type { CellColumn } from './cell-grid';

const [ZERO, DASH, COLON, POINT, SPACE, LETTER_T] = Array.from('0-:. T', (letter) => letter.charCodeAt(0));
const SECONDS_LENGTH = 'yyyy-MM-dd HH:mm:ss'.length;

/** NaN if any is not a digit. */
function numberAt(bytes: Uint8Array, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = bytes[at] - ZERO;
    value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
  }
  return value;
}

/** Microseconds on the wall clock. NaN for another spelling, and for a year whose microseconds no double holds. */
function microsAt(bytes: Uint8Array, start: number, length: number): number {
  const fractionDigits = length - SECONDS_LENGTH - 1;
  const hasFraction = fractionDigits > 0 && fractionDigits <= 6 && bytes[start + SECONDS_LENGTH] === POINT;
  const hasShape =
    (length === SECONDS_LENGTH || hasFraction) &&
    bytes[start + 4] === DASH &&
    bytes[start + 7] === DASH &&
    (bytes[start + 10] === SPACE || bytes[start + 10] === LETTER_T) &&
    bytes[start + 13] === COLON &&
    bytes[start + 16] === COLON;
  if (!hasShape) return NaN;
  const year = numberAt(bytes, start, 4);
  const month = numberAt(bytes, start + 5, 2);
  const day = numberAt(bytes, start + 8, 2);
  const hour = numberAt(bytes, start + 11, 2);
  const minute = numberAt(bytes, start + 14, 2);
  const second = numberAt(bytes, start + 17, 2);
  const isDate =
    year >= 1700 && year <= 2200 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  if (!(isDate && hour < 24 && minute < 60 && second < 60)) return NaN;
  const fraction = hasFraction ? numberAt(bytes, start + 20, fractionDigits) * 10 ** (6 - fractionDigits) : 0;
  return (((daysFromCivil(year, month, day) * 24 + hour) * 60 + minute) * 60 + second) * 1e6 + fraction;
}

/** The fast path for `2024-03-04 10:00:00`, as timestamps seldom repeat. Undefined if any cell is spelled otherwise. */
export function plainTimestamps({ grid, index, width, rowCount }: CellColumn, timeZone: string): Column | undefined {
  const { bytes, offsets } = grid;
  const micros = new Float64Array(rowCount);
  const valid = new Uint8Array(rowCount);
  for (let row = 0, cell = index; row < rowCount; row++, cell += width) {
    const length = offsets[cell + 1] - offsets[cell];
    if (length === 0) continue;
    micros[row] = microsAt(bytes, offsets[cell], length);
    if (Number.isNaN(micros[row])) return undefined;
    valid[row] = 1;
  }
  if (!valid.includes(1)) return undefined;
  const local = doublesToInt64(micros);
  const values = timeZone === 'UTC' ? local : local.map((value) => fromLocalMicros(value, timeZone));
  return { storage: 'int64', type: TIMESTAMP, length: rowCount, values, valid: unlessFull(valid) };
}

import { BIGINT, DOUBLE, INT, type DataType } from '@gemline/expr';
import { doublesToInt64, exactPowerOfTen, unlessFull, type Column } from '../../columns';
import type { CellColumn } from './cell-grid';

const [ZERO, POINT, MINUS] = [0x30, 0x2e, 0x2d];
/** Up to here the digits are exact in a double, and one division by a power of ten rounds as a parser does. */
const EXACT_DIGITS = 15;

interface Digits {
  /** Each number without its point. */
  readonly digits: Float64Array;
  readonly scales: Uint8Array;
  readonly valid: Uint8Array;
}

function readDigits({ grid: { bytes, offsets }, index, width, rowCount }: CellColumn): Digits | undefined {
  const digits = new Float64Array(rowCount);
  const scales = new Uint8Array(rowCount);
  const valid = new Uint8Array(rowCount);
  for (let row = 0, cell = index; row < rowCount; row++, cell += width) {
    const end = offsets[cell + 1];
    if (offsets[cell] === end) continue;
    const isNegative = bytes[offsets[cell]] === MINUS;
    const start = offsets[cell] + (isNegative ? 1 : 0);
    let value = 0;
    let point = end;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) value = 10 * value + digit;
      else if (bytes[at] === POINT && point === end && at + 1 < end) point = at;
      else return undefined;
    }
    const hasLeadingZero = bytes[start] === ZERO && point - start > 1;
    if (point === start || hasLeadingZero || end - start > EXACT_DIGITS + (point < end ? 1 : 0)) return undefined;
    digits[row] = isNegative ? -value : value;
    scales[row] = Math.max(0, end - point - 1);
    valid[row] = 1;
  }
  return { digits, scales, valid };
}

/** Undefined for a column without values, and for one such as 1.234, whose points may stand between thousands. */
function detectedType({ digits, scales, valid }: Digits): DataType | undefined {
  let [isWhole, isSmall, mayBeGrouped] = [true, true, true];
  for (let row = 0; row < digits.length; row++) {
    if (scales[row] !== 0) isWhole = false;
    if (scales[row] !== 0 && scales[row] !== 3) mayBeGrouped = false;
    if ((digits[row] | 0) !== digits[row]) isSmall = false;
  }
  if (isWhole) return valid.includes(1) ? (isSmall ? INT : BIGINT) : undefined;
  return mayBeGrouped ? undefined : DOUBLE;
}

/** Scales the digits in place. False if one would be rounded, or reach `limit`. */
function scaleTo({ digits, scales }: Digits, scale: number, limit: number): boolean {
  for (let row = 0; row < digits.length; row++) {
    digits[row] *= exactPowerOfTen(scale - scales[row]);
    if (!(Math.abs(digits[row]) < limit)) return false;
  }
  return true;
}

/** The fast path for numbers such as -12.5, straight from their bytes. Undefined if any cell is spelled otherwise. */
export function plainNumbers(cells: CellColumn, wanted?: DataType): Column | undefined {
  const read = readDigits(cells);
  const type = read && (wanted ?? detectedType(read));
  if (!read || !type) return undefined;
  const { digits, scales } = read;
  const common = { type, length: cells.rowCount, valid: unlessFull(read.valid) };
  switch (type.kind) {
    case 'double':
      for (let row = 0; row < digits.length; row++) digits[row] /= exactPowerOfTen(scales[row]);
      return { ...common, storage: 'float64', values: digits };
    case 'int':
      return scaleTo(read, 0, 2 ** 31) ? { ...common, storage: 'int32', values: new Int32Array(digits) } : undefined;
    case 'bigint':
    case 'decimal': {
      const { scale, precision } = type.kind === 'decimal' ? type : { scale: 0, precision: EXACT_DIGITS };
      const fits = scaleTo(read, scale, exactPowerOfTen(Math.min(precision, EXACT_DIGITS)));
      return fits ? { ...common, storage: 'int64', values: doublesToInt64(digits) } : undefined;
    }
    default:
      return undefined;
  }
}

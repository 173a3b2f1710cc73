import { NO_MATCH, setField, type Reader } from './parsed-fields';
import type { LetterToken } from './pattern-tokens';

export interface NumberFormat {
  readonly letter: string;
  readonly minWidth: number;
  readonly maxWidth: number;
  /** `whenWide` takes a minus, and needs a plus exactly when there are more than `minWidth` digits. */
  readonly sign: 'never' | 'minus' | 'whenWide';
  /** Digits to leave for the fixed-width numbers that follow at once, as in `yyyyMMdd`. */
  reserved: number;
}

const ANY_WIDTH = 19;
const [PLUS, MINUS, ZERO] = ['+', '-', '0'].map((character) => character.charCodeAt(0));

export function numberFormat({ letter, count }: LetterToken): NumberFormat {
  const fixed: NumberFormat = { letter, minWidth: count, maxWidth: count, sign: 'never', reserved: 0 };
  if (letter === 'S') return { ...fixed, minWidth: 1 };
  if (letter === 'y' && count !== 2) return { ...fixed, maxWidth: ANY_WIDTH, sign: count < 4 ? 'minus' : 'whenWide' };
  if (count === 1) return { ...fixed, maxWidth: ANY_WIDTH, sign: 'minus' };
  return letter === 'D' ? { ...fixed, maxWidth: 3 } : fixed;
}

function countDigits(text: string, start: number, limit: number): number {
  let count = 0;
  while (count < limit && start + count < text.length && (text.charCodeAt(start + count) - ZERO) >>> 0 <= 9) count++;
  return count;
}

/** Follows Java's strict number parsing. */
export function numberReader(format: NumberFormat): Reader {
  const { letter, minWidth, maxWidth, sign } = format;
  const base = letter === 'y' && maxWidth === 2 ? 2000 : 0;
  return (text, position, fields) => {
    const first = text.charCodeAt(position);
    const isNegative = first === MINUS && sign !== 'never';
    const hasPlus = first === PLUS && sign === 'whenWide';
    const start = isNegative || hasPlus ? position + 1 : position;
    const available = countDigits(text, start, maxWidth + format.reserved);
    if (available < minWidth) return NO_MATCH;
    const width = Math.max(minWidth, available - format.reserved);
    let value = 0;
    for (let index = start; index < start + width; index++) value = value * 10 + text.charCodeAt(index) - ZERO;
    if (isNegative ? value === 0 : sign === 'whenWide' && hasPlus !== width > minWidth) return NO_MATCH;
    if (letter === 'S') value *= 10 ** (9 - width);
    return setField(fields, letter, isNegative ? -value : base + value, start + width);
  };
}

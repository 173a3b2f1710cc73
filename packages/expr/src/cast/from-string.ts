import { parseInterval } from '../datetime/intervals/parse-interval';
import { parseDate, parseTimestamp, parseTimestampNtz } from '../datetime/parse-datetime';
import { isInterval, type DataType } from '../types/data-type';
import type { Semantics } from '../types/semantics';
import { parseExactNumber } from '../values/decimal';
import { parseFloating } from '../values/floating';
import { integerValue } from '../values/integers';
import { encodeUtf8, javaTrim, trimBlanks } from '../values/strings';
import { toDecimal, type Conversion } from './from-number';

const BOOLEANS = new Map([
  ...['t', 'true', 'y', 'yes', '1'].map((word) => [word, true] as const),
  ...['f', 'false', 'n', 'no', '0'].map((word) => [word, false] as const),
]);

/** Java's `BigDecimal` reads the digits of every script. Each script has its ten in a row. */
function withAsciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    let value = 0;
    while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
    return digit.length === 1 ? String(value) : digit;
  });
}

export function stringConversion(to: DataType, semantics: Semantics): Conversion {
  if (isInterval(to)) return (text: string) => parseInterval(text, to);
  switch (to.kind) {
    case 'boolean':
      return (text: string) => BOOLEANS.get(trimBlanks(text).toLowerCase());
    case 'float':
    case 'double': {
      const { kind } = to;
      return (text: string) => parseFloating(javaTrim(text), kind);
    }
    case 'decimal':
      return (text: string) => {
        const exact = parseExactNumber(withAsciiDigits(javaTrim(text)));
        return exact && Math.abs(exact.scale) < 2 ** 31 ? toDecimal(exact, to) : undefined;
      };
    case 'binary':
      return encodeUtf8;
    case 'date':
      return parseDate;
    case 'timestamp':
      return (text: string) => parseTimestamp(text, semantics.timeZone);
    case 'timestamp_ntz':
      return parseTimestampNtz;
    default:
      return (text: string) => {
        const digits = trimBlanks(text);
        return /^[+-]?\d+$/.test(digits) ? integerValue(BigInt(digits), to) : undefined;
      };
  }
}

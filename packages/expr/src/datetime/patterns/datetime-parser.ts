import { instantOf, type WallClock } from '../conversions';
import { checkedMicros } from '../micros';
import { remember } from '../remember';
import { fixedZone, timeZoneNamed } from '../time-zone';
import { emptyFields, NO_MATCH, resolveFields, setField, type ParsedFields, type Reader } from './parsed-fields';
import {
  firstNamedValue,
  hasLetter,
  namesOf,
  patternTokens,
  type LetterToken,
  type PatternToken,
} from './pattern-tokens';
import { zoneReader } from './zone-letters';

interface NumberFormat {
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

function numberFormat({ letter, count }: LetterToken): NumberFormat {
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
function numberReader(format: NumberFormat): Reader {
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

/** Each gives undefined when the text does not fit the pattern, and throws `ValueError` beyond a timestamp's range. */
export interface DatetimeParser {
  date(text: string): number | undefined;
  /** A zone in the text wins over `timeZone`. */
  timestamp(text: string, timeZone: string): bigint | undefined;
  timestampNtz(text: string): bigint | undefined;
}

const ZONE_LETTERS = 'VzOXxZ';

function textReader(expected: string): Reader {
  const lower = expected.toLowerCase();
  return (text, position) => {
    const end = position + expected.length;
    return text.startsWith(expected, position) || text.slice(position, end).toLowerCase() === lower ? end : NO_MATCH;
  };
}

function nameReader(letter: string, names: readonly string[]): Reader {
  const readers = names.map(textReader);
  const first = firstNamedValue(letter);
  return (text, position, fields) => {
    const index = readers.findIndex((read) => read(text, position, fields) !== NO_MATCH);
    return index < 0 ? NO_MATCH : setField(fields, letter, first + index, position + names[index].length);
  };
}

function optionalReader(read: Reader): Reader {
  return (text, position, fields) => {
    const before = { ...fields, values: { ...fields.values } };
    const end = read(text, position, fields);
    if (end !== NO_MATCH) return end;
    Object.assign(fields, before);
    return position;
  };
}

function readerOrNumber(token: PatternToken): Reader | NumberFormat {
  if (token.kind === 'text') return textReader(token.text);
  if (token.kind === 'optional') return optionalReader(sequenceReader(token.tokens));
  if (ZONE_LETTERS.includes(token.letter)) return zoneReader(token);
  const field = token.letter === 'L' ? { ...token, letter: 'M' } : token;
  const names = namesOf(field);
  return names ? nameReader(field.letter, names) : numberFormat(field);
}

/** Java's adjacent value parsing: the first of a run of numbers leaves digits for the fixed-width ones after it. */
function reserveDigits(parts: readonly (Reader | NumberFormat)[]): void {
  let first: NumberFormat | undefined;
  for (const part of parts) {
    if (typeof part === 'function' || (part.letter === 'S' && part.maxWidth > 1)) first = undefined;
    else if (first && part.minWidth === part.maxWidth) first.reserved += part.maxWidth;
    else {
      if (first) first.reserved = 0;
      first = part;
    }
  }
}

function sequenceReader(tokens: readonly PatternToken[]): Reader {
  const parts = tokens.map(readerOrNumber);
  reserveDigits(parts);
  const readers = parts.map((part) => (typeof part === 'function' ? part : numberReader(part)));
  return (text, start, fields) => {
    let position = start;
    for (let index = 0; index < readers.length && position !== NO_MATCH; index++) {
      position = readers[index](text, position, fields);
    }
    return position;
  };
}

/** Compiles a pattern for `to_timestamp` and for files. Throws `ValueError` when Spark refuses it. */
export const datetimeParser: (pattern: string) => DatetimeParser = remember((pattern) => {
  const tokens = patternTokens(pattern, 'parsing');
  const read = sequenceReader(tokens);
  const hasEra = hasLetter(tokens, 'G');
  const clockOf = (text: string, fields: ParsedFields): WallClock | undefined =>
    read(text, 0, fields) === text.length ? resolveFields(fields, hasEra) : undefined;
  return {
    date: (text) => clockOf(text, emptyFields())?.days,
    timestamp(text, timeZone) {
      const fields = emptyFields();
      const clock = clockOf(text, fields);
      const zone = fields.zone ?? (fields.offset === undefined ? timeZoneNamed(timeZone) : fixedZone(fields.offset));
      return clock && checkedMicros(instantOf(clock, zone));
    },
    timestampNtz(text) {
      const clock = clockOf(text, emptyFields());
      return clock && checkedMicros(instantOf(clock, timeZoneNamed('UTC')));
    },
  };
});

import { remember } from '../../remember';
import { instantOf, type WallClock } from '../conversions';
import { checkedMicros } from '../micros';
import { fixedZone, timeZoneNamed } from '../time-zone';
import { firstNamedValue, namesOf } from './field-names';
import { numberFormat, numberReader, type NumberFormat } from './number-reader';
import { emptyFields, NO_MATCH, resolveFields, setField, type ParsedFields, type Reader } from './parsed-fields';
import { hasLetter, patternTokens, type PatternToken } from './pattern-tokens';
import { zoneReader } from './zone-readers';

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

import { UnsupportedError } from '../../diagnostics/errors';
import { formatOffset } from '../format-offset';
import { findTimeZone, fixedZone, offsetSeconds, timeZoneNamed, type TimeZone } from '../time-zone';
import { NO_MATCH, type Reader } from './parsed-fields';
import type { LetterToken } from './pattern-tokens';
import { regionOfAbbreviation, zoneName, type ZonedInstant } from './zone-names';

/** How one of the letters X, x and Z spells an offset. */
interface OffsetStyle {
  readonly separator: '' | ':';
  readonly always: 'hours' | 'minutes';
  readonly allowsSeconds: boolean;
  /** UTC is written as Z. */
  readonly zulu: boolean;
}

/** Undefined for the forms that start with GMT. */
function offsetStyle({ letter, count }: LetterToken): OffsetStyle | undefined {
  if (letter === 'O' || (letter === 'Z' && count === 4)) return undefined;
  const form = letter === 'Z' && count < 4 ? 2 : count;
  return {
    separator: form === 3 || form === 5 ? ':' : '',
    always: form === 1 ? 'hours' : 'minutes',
    allowsSeconds: form >= 4,
    zulu: letter === 'X' || (letter === 'Z' && count === 5),
  };
}

function gmtOffset(offset: number, isFull: boolean): string {
  if (offset === 0) return 'GMT';
  const text = formatOffset(offset, ':', isFull ? 'minutes' : 'hours', true);
  return `GMT${isFull ? text : text.replace(/^(.)0/, '$1')}`;
}

export function zonePrinter(token: LetterToken): (instant: ZonedInstant) => string {
  if (token.letter === 'V') return ({ zone }) => zone.id;
  if (token.letter === 'z') return (instant) => zoneName(instant, token.count === 4);
  const style = offsetStyle(token);
  if (!style) return ({ offset }) => gmtOffset(offset, token.count === 4);
  return ({ offset }) =>
    offset === 0 && style.zulu ? 'Z' : formatOffset(offset, style.separator, style.always, style.allowsSeconds);
}

const OFFSET_ZONE = /(?:UTC|GMT|UT)?([+-])(\d\d):(\d\d)(?::(\d\d))?|(?:UTC|GMT|UT|Z)(?![a-z])/iy;
const ZONE_WORD = /[a-z]+(?:\/[a-z_]+(?:-[a-z]+)*(?:[+-]\d+)?)*/iy;
const SHORT_GMT_OFFSET = /GMT(?:([+-])(\d\d?)(?::(\d\d)(?::(\d\d))?)?|(?![+-]))/iy;
const FULL_GMT_OFFSET = /GMT(?:([+-])(\d\d):(\d\d)(?::(\d\d))?|(?![+-]))/iy;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

function offsetOf([, sign, hours = '0', minutes = '0', seconds = '0']: RegExpExecArray): number | undefined {
  return offsetSeconds(sign, Number(hours), Number(minutes), Number(seconds));
}

function offsetPattern({ separator, always, allowsSeconds, zulu }: OffsetStyle): RegExp {
  const minutes = `(?:${separator}(\\d\\d))${always === 'hours' ? '?' : ''}`;
  const seconds = allowsSeconds ? `(?:${separator}(\\d\\d))?` : '';
  // Java tries the spelling of a zero offset first, and for `x` that is a prefix of others.
  const zero = zulu ? 'Z' : `\\+00${always === 'hours' ? '' : `${separator}00`}`;
  return new RegExp(`${zero}|([+-])(\\d\\d)${minutes}${seconds}`, 'iy');
}

function offsetReader(pattern: RegExp): Reader {
  return (text, position, fields) => {
    const match = matchAt(pattern, text, position);
    const offset = match ? offsetOf(match) : undefined;
    if (offset === undefined || offset !== (fields.offset ?? offset)) return NO_MATCH;
    fields.offset = offset;
    return pattern.lastIndex;
  };
}

function zoneOfWord(word: string, { letter, count }: LetterToken): TimeZone {
  const region = letter === 'z' && count < 4 ? regionOfAbbreviation(word) : undefined;
  const zone = region ? timeZoneNamed(region) : word.includes('/') && findTimeZone(word);
  if (zone) return zone;
  throw new UnsupportedError(`The preview does not know how Java reads the zone name '${word}'.`);
}

function zoneIdReader(token: LetterToken): Reader {
  return (text, position, fields) => {
    const match = matchAt(OFFSET_ZONE, text, position);
    if (match) {
      const offset = offsetOf(match);
      if (offset === undefined) return NO_MATCH;
      fields.zone = fixedZone(offset);
      return OFFSET_ZONE.lastIndex;
    }
    const word = matchAt(ZONE_WORD, text, position)?.[0];
    if (word === undefined) return NO_MATCH;
    fields.zone = zoneOfWord(word, token);
    return position + word.length;
  };
}

export function zoneReader(token: LetterToken): Reader {
  if (token.letter === 'V' || token.letter === 'z') return zoneIdReader(token);
  const style = offsetStyle(token);
  if (style) return offsetReader(offsetPattern(style));
  return offsetReader(token.count === 4 ? FULL_GMT_OFFSET : SHORT_GMT_OFFSET);
}

import { civilFromDays, dayOfYear, quarterOf, weekdayOf, type CivilDate } from '../calendar';
import { timeOfDay, wallClockAt, type WallClock } from '../conversions';
import { formatYear } from '../format-datetime';
import { padDigits } from '../format-offset';
import { remember } from '../remember';
import { timeZoneNamed } from '../time-zone';
import {
  firstNamedValue,
  hasLetter,
  namesOf,
  patternTokens,
  type LetterToken,
  type PatternToken,
} from './pattern-tokens';
import { zonePrinter } from './zone-letters';
import type { ZonedInstant } from './zone-names';

export type DatetimeFormatter = (micros: bigint, timeZone: string) => string;

interface Moment extends ZonedInstant {
  readonly clock: WallClock;
  readonly date: CivilDate;
  readonly time: ReturnType<typeof timeOfDay>;
}

type Printer = (moment: Moment) => string;

const FIELDS: Readonly<Record<string, ((moment: Moment) => number) | undefined>> = {
  G: ({ date }) => (date.year > 0 ? 1 : 0),
  D: ({ clock }) => dayOfYear(clock.days),
  M: ({ date }) => date.month,
  L: ({ date }) => date.month,
  d: ({ date }) => date.day,
  Q: ({ date }) => quarterOf(date.month),
  q: ({ date }) => quarterOf(date.month),
  E: ({ clock }) => weekdayOf(clock.days),
  F: ({ date }) => ((date.day - 1) % 7) + 1,
  a: ({ time }) => (time.hour < 12 ? 0 : 1),
  h: ({ time }) => time.hour % 12 || 12,
  K: ({ time }) => time.hour % 12,
  k: ({ time }) => time.hour || 24,
  H: ({ time }) => time.hour,
  m: ({ time }) => time.minute,
  s: ({ time }) => time.second,
};

function yearPrinter(count: number, hasEra: boolean): Printer {
  return ({ date }) => {
    const year = hasEra && date.year < 1 ? 1 - date.year : date.year;
    return count === 2 ? padDigits(Math.abs(year) % 100) : formatYear(year, count);
  };
}

function letterPrinter(token: LetterToken, hasEra: boolean): Printer {
  const { letter, count } = token;
  if (letter === 'y') return yearPrinter(count, hasEra);
  if (letter === 'S') return ({ clock }) => padDigits(clock.microOfSecond * 1000, 9).slice(0, count);
  const field = FIELDS[letter];
  if (!field) return zonePrinter(token);
  const names = namesOf(token);
  const first = firstNamedValue(letter);
  return names ? (moment) => names[field(moment) - first] : (moment) => padDigits(field(moment), count);
}

function printersOf(tokens: readonly PatternToken[], hasEra: boolean): Printer[] {
  return tokens.flatMap((token) => {
    if (token.kind === 'optional') return printersOf(token.tokens, hasEra);
    return token.kind === 'text' ? () => token.text : letterPrinter(token, hasEra);
  });
}

/** Compiles a pattern for `date_format`. Throws `ValueError` when Spark refuses it. */
export const datetimeFormatter: (pattern: string) => DatetimeFormatter = remember((pattern) => {
  const tokens = patternTokens(pattern, 'formatting');
  const printers = printersOf(tokens, hasLetter(tokens, 'G'));
  return (micros, timeZone) => {
    const zone = timeZoneNamed(timeZone);
    const clock = wallClockAt(micros, zone);
    const date = civilFromDays(clock.days);
    const moment: Moment = { micros, zone, offset: clock.offset, clock, date, time: timeOfDay(clock.secondOfDay) };
    let text = '';
    for (const print of printers) text += print(moment);
    return text;
  };
});

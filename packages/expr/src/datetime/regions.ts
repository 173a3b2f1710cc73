/** The words in Java's region ids that are not a capital and then small letters. */
const IRREGULAR_WORDS = new Map(
  `ACT ADT AST BajaNorte BajaSur CDT CET CHAT ComodRivadavia CST DeNoronha DumontDUrville EasterIsland EDT EET EST GB GMT
  HST IN LHI McMurdo MDT MET MST NSW NZ PDT PRC PST ROK SU SystemV UCT US UTC WET YDT YST au es of`
    .split(/\s+/)
    .map((word) => [word.toLowerCase(), word]),
);

/** The platform's data keeps these, and Java's does not. */
const NOT_IN_JAVA = ['Canada/East-Saskatchewan', 'Factory', 'US/Pacific-New'];

/** Java's ids of up to three letters are all capitals, so this is an abbreviation that only the platform takes. */
const SHORT_WORD = /^[A-Z][a-z]{1,2}$/;

function inJavaCase(word: string): string {
  return IRREGULAR_WORDS.get(word.toLowerCase()) ?? word[0].toUpperCase() + word.slice(1).toLowerCase();
}

function isKnownToPlatform(id: string): boolean {
  try {
    new Intl.DateTimeFormat('en-US', { timeZone: id });
    return true;
  } catch {
    return false;
  }
}

/** Whether Java has a region of this id. The platform ignores case, and Java does not. */
export function isRegionId(id: string): boolean {
  const isSpelledAsInJava = /^[A-Z][\w/+-]+$/.test(id) && id === id.replace(/[a-z]+/gi, inJavaCase);
  return isSpelledAsInJava && !SHORT_WORD.test(id) && !NOT_IN_JAVA.includes(id) && isKnownToPlatform(id);
}

import { DAYS_PER_CYCLE, daysFromCivil } from './calendar';
import { SECONDS_PER_DAY } from './micros';

/** The seconds that a zone's clocks are ahead of UTC, at an instant given in seconds since 1970. */
export type OffsetAt = (epochSecond: number) => number;

/** No zone changed its offset before 1800, and after 2400 the rules only repeat with the calendar. */
const FIRST_SECOND = daysFromCivil(1800, 1, 1) * SECONDS_PER_DAY;
const REPEATS_FROM = daysFromCivil(2400, 1, 1) * SECONDS_PER_DAY;
const SECONDS_PER_CYCLE = DAYS_PER_CYCLE * SECONDS_PER_DAY;

/** One UTC day of a zone: `before` holds until the second `change`, and `after` from then on. */
interface DayOffsets {
  readonly before: number;
  readonly change: number;
  readonly after: number;
}

function askPlatform(format: Intl.DateTimeFormat, epochSecond: number): number {
  const match = /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(epochSecond * 1000));
  if (!match) return 0;
  const [, sign, hours, minutes, seconds = '0'] = match;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === '+' ? size : -size;
}

function offsetsOfDay(format: Intl.DateTimeFormat, day: number): DayOffsets {
  let unchanged = day * SECONDS_PER_DAY;
  let change = unchanged + SECONDS_PER_DAY;
  const before = askPlatform(format, unchanged);
  const after = askPlatform(format, change);
  while (before !== after && change - unchanged > 1) {
    const middle = Math.floor((unchanged + change) / 2);
    if (askPlatform(format, middle) === before) unchanged = middle;
    else change = middle;
  }
  return { before, change, after };
}

/** Reads a region's rules from the platform's time zone data, once for each day that is asked about. */
export function regionOffsets(region: string): OffsetAt {
  const format = new Intl.DateTimeFormat('en-US', { timeZone: region, timeZoneName: 'longOffset' });
  const days = new Map<number, DayOffsets>();
  return (epochSecond) => {
    const second =
      epochSecond > REPEATS_FROM
        ? REPEATS_FROM + ((epochSecond - REPEATS_FROM) % SECONDS_PER_CYCLE)
        : Math.max(epochSecond, FIRST_SECOND);
    const day = Math.floor(second / SECONDS_PER_DAY);
    let offsets = days.get(day);
    if (!offsets) days.set(day, (offsets = offsetsOfDay(format, day)));
    return second < offsets.change ? offsets.before : offsets.after;
  };
}

/**
 * The offset at which a wall-clock time is read, as Java does it. A time that occurs twice takes `preferred` if that
 * is one of its offsets, and else is the earlier one. A time that the clocks skipped moves on by the gap's length.
 */
export function offsetOfLocal(offsetAt: OffsetAt, localSecond: number, preferred?: number): number {
  const before = offsetAt(localSecond - SECONDS_PER_DAY);
  const after = offsetAt(localSecond + SECONDS_PER_DAY);
  if (before === after || offsetAt(localSecond - after) !== after) return before;
  return preferred === after || offsetAt(localSecond - before) !== before ? after : before;
}

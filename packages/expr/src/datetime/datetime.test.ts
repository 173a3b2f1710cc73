import fc from 'fast-check';
import { expect, test } from 'vitest';
import { civilFromDays, daysFromCivil, weekdayOf } from './calendar';
import { fromLocalMicros, toLocalMicros } from './conversions';
import { formatDate, formatTimestamp } from './format-datetime';
import { formatInterval } from './intervals/format-interval';
import { DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL } from './intervals/interval-units';
import { parseInterval } from './intervals/parse-interval';
import { parseDate, parseTimestampNtz } from './parse-datetime';
import { datetimeFormatter } from './patterns/datetime-formatter';
import { datetimeParser } from './patterns/datetime-parser';
import { isTimeZone } from './time-zone';

const SEEDED = { seed: 1, numRuns: 500 };
const anyMicros = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const recentMicros = fc.bigInt(0n, 2n * 10n ** 15n);
const zones = fc.constantFrom('America/Los_Angeles', 'Australia/Lord_Howe', 'Asia/Kathmandu', '-03:30');

function forAll<Input>(inputs: fc.Arbitrary<Input>, check: (input: Input) => void): void {
  fc.assert(fc.property(inputs, check), SEEDED);
}

test('the calendar agrees with Date over all of its range', () => {
  forAll(fc.integer({ min: -1e8, max: 1e8 }), (days) => {
    const date = new Date(days * 86_400_000);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect(civilFromDays(days)).toEqual({ year, month, day });
    expect(daysFromCivil(year, month, day)).toBe(days);
    expect((weekdayOf(days) + 1) % 7).toBe(date.getUTCDay());
  });
});

test('every date, timestamp and interval reads back from its text', () => {
  forAll(fc.tuple(fc.integer(), anyMicros), ([count, micros]) => {
    expect(parseDate(formatDate(count))).toBe(count);
    expect(parseTimestampNtz(formatTimestamp(micros, 'UTC'))).toBe(micros);
    expect(parseInterval(formatInterval(count, YEAR_MONTH_INTERVAL), YEAR_MONTH_INTERVAL)).toBe(count);
    expect(parseInterval(formatInterval(micros, DAY_TIME_INTERVAL), DAY_TIME_INTERVAL)).toBe(micros);
  });
});

test('a pattern with an offset reads back the same instant in any zone', () => {
  const pattern = "d MMMM yyyy 'at' h:mm:ss.SSSSSS a XXXXX";
  forAll(fc.tuple(recentMicros, zones), ([micros, zone]) => {
    expect(datetimeParser(pattern).timestamp(datetimeFormatter(pattern)(micros, zone), 'Asia/Tokyo')).toBe(micros);
  });
});

test('a wall clock reads back as an instant that shows the same', () => {
  forAll(fc.tuple(recentMicros, zones), ([micros, zone]) => {
    const local = toLocalMicros(micros, zone);
    expect(toLocalMicros(fromLocalMicros(local, zone), zone)).toBe(local);
  });
});

test('a zone is named as in Java, where case counts', () => {
  const good = ['UTC', 'Z', 'PST', 'Europe/Paris', 'US/Pacific', 'Etc/GMT+5', '+5', '-0530', 'GMT+1:00'];
  const bad = ['', 'utc', 'europe/paris', 'Europe/PARIS', 'Europe/Nowhere', '+19:00', '+05:3000', 'constructor'];
  const aliases = [
    'Asia/Kolkata',
    'CET',
    'EST5EDT',
    'GB-Eire',
    'Japan',
    'Antarctica/McMurdo',
    'America/Port-au-Prince',
  ];
  const badAliases = ['Asia/KOLKATA', 'Cet', 'Pst', 'JAPAN', 'Us/Eastern', 'Etc/Utc', 'ROC', 'US/Pacific-New'];
  expect([...good, ...bad].filter(isTimeZone)).toEqual(good);
  expect([...aliases, ...badAliases].filter(isTimeZone)).toEqual(aliases);
});

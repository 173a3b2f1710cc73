import { expect, it } from 'vitest';
import { timeTicks } from './time-ticks';

function ticks(first: string, last: string, kind: 'date' | 'timestamp', timeZone = 'UTC') {
  return timeTicks(Date.parse(first), Date.parse(last), kind, timeZone).map((tick) =>
    new Date(tick).toISOString().slice(5, 16),
  );
}

it('puts ticks on whole days for dates, and on round times for timestamps', () => {
  expect(ticks('2024-03-01', '2024-03-02', 'date')).toEqual(['03-01T00:00', '03-02T00:00']);
  expect(ticks('2024-03-01', '2024-03-20', 'date')).toEqual(['03-01T00:00', '03-08T00:00', '03-15T00:00']);
  expect(ticks('2024-03-01T08:07Z', '2024-03-01T10:59Z', 'timestamp')).toEqual(['03-01T09:00', '03-01T10:00']);
});

it("keeps to the zone's midnights across a change of its clocks", () => {
  expect(ticks('2024-03-01T00:00Z', '2024-03-20T00:00Z', 'timestamp', 'America/Los_Angeles')).toEqual([
    '03-01T08:00',
    '03-08T08:00',
    '03-15T07:00',
  ]);
});

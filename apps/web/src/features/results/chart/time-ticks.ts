import { fromLocalMicros, toLocalMicros } from '@gemline/expr';
import { DAY } from '../../../workers/protocol/chart';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const STEPS = [
  SECOND,
  10 * SECOND,
  MINUTE,
  5 * MINUTE,
  15 * MINUTE,
  HOUR,
  3 * HOUR,
  12 * HOUR,
  DAY,
  2 * DAY,
  7 * DAY,
  14 * DAY,
];
const MOST_STEPS = 8;

function roundTimes(first: number, last: number, kind: 'date' | 'timestamp'): number[] {
  const least = Math.max((last - first) / MOST_STEPS, kind === 'date' ? DAY : 0);
  const step = STEPS.find((candidate) => candidate >= least) ?? Math.ceil(least / DAY) * DAY;
  const unit = Math.min(step, DAY);
  const start = Math.ceil(first / unit) * unit;
  return Array.from({ length: Math.floor((last - start) / step) + 1 }, (_, index) => start + index * step);
}

/** Moments between two, in milliseconds, that are round on a zone's clock. The chart library knows only round numbers. */
export function timeTicks(first: number, last: number, kind: 'date' | 'timestamp', timeZone: string): number[] {
  const convert = (by: typeof toLocalMicros, milliseconds: number): number =>
    Number(by(BigInt(Math.round(milliseconds)) * 1000n, timeZone) / 1000n);
  const onTheClock = roundTimes(convert(toLocalMicros, first), convert(toLocalMicros, last), kind);
  return onTheClock.map((time) => convert(fromLocalMicros, time));
}

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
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

/** Round moments between two, in milliseconds. The chart library knows only round numbers. */
export function timeTicks(first: number, last: number, kind: 'date' | 'timestamp'): number[] {
  const least = Math.max((last - first) / MOST_STEPS, kind === 'date' ? DAY : 0);
  const step = STEPS.find((candidate) => candidate >= least) ?? Math.ceil(least / DAY) * DAY;
  const unit = Math.min(step, DAY);
  const start = Math.ceil(first / unit) * unit;
  return Array.from({ length: Math.floor((last - start) / step) + 1 }, (_, index) => start + index * step);
}

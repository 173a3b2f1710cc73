import type { ChartAxis } from '../../preview/protocol/chart';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const TIME_STEPS = [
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
const TICKS = 6;

/** A round distance between ticks, in the axis's unit. The chart library finds its own for plain numbers. */
export function tickStep({ kind }: ChartAxis, span: number): number | undefined {
  if (kind !== 'date' && kind !== 'timestamp') return undefined;
  const least = Math.max(span / TICKS, kind === 'date' ? DAY : 0);
  return TIME_STEPS.find((step) => step >= least) ?? Math.ceil(least / DAY) * DAY;
}

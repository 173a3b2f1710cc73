import {
  dateToTimestamp,
  isDatetime,
  MICROS_PER_DAY,
  timestampToDate,
  timeZoneNamed,
  ValueError,
  zoneOfType,
  type ArrayType,
  type CalendarInterval,
  type Value,
} from '@gemline/expr';
import type { Amount } from '../datetime/interval-arithmetic';
import { addInterval, asCalendarInterval } from '../datetime/shift';
import { strict, type Kernel } from '../define/kernel';
import { sizeBudget, type Spend } from '../define/size-limits';

const MAX_ARRAY_LENGTH = 2n ** 31n - 16n;
/** Spark takes a month as its shortest when it judges a step's direction and the length. */
const SHORTEST_MONTH = 28;

function lengthOf(start: bigint, stop: bigint, step: bigint, spend: Spend): number {
  if (start !== stop && (step === 0n || start < stop !== step > 0n)) {
    throw new ValueError('invalid-sequence', 'The step of sequence does not lead from its start to its stop.');
  }
  const length = start === stop ? 1n : (stop - start) / step + 1n;
  if (length > MAX_ARRAY_LENGTH) throw new ValueError('invalid-sequence', `An array cannot hold ${length} elements.`);
  spend(Number(length));
  return Number(length);
}

function countWholeNumbers(
  start: number | bigint,
  stop: number | bigint,
  given: number | bigint | undefined,
  spend: Spend,
): Value[] {
  const step = BigInt(given ?? (start <= stop ? 1 : -1));
  const length = lengthOf(BigInt(start), BigInt(stop), step, spend);
  return Array.from({ length }, (_, index) =>
    typeof start === 'number' ? start + index * Number(step) : start + BigInt(index) * step,
  );
}

/** Each element is the start plus a multiple of the step, so a short month does not shorten the later ones. */
function countTimestamps(
  start: bigint,
  stop: bigint,
  { months, days, micros }: CalendarInterval,
  timeZone: string,
  spend: Spend,
): bigint[] {
  if (start === stop) return [start];
  const estimate = BigInt(months * SHORTEST_MONTH + days) * MICROS_PER_DAY + micros;
  const longest = lengthOf(start, stop, estimate, spend) + 1;
  const zone = timeZoneNamed(timeZone);
  const elements: bigint[] = [];
  for (let count = 0; count < longest; count++) {
    const next = addInterval(
      start,
      { months: count * months, days: count * days, micros: BigInt(count) * micros },
      zone,
    );
    if (estimate > 0n ? next > stop : next < stop) return elements;
    elements.push(next);
  }

  return elements;
}

function countDates(start: number, stop: number, step: CalendarInterval, timeZone: string, spend: Spend): Value[] {
  if (step.months === 0 && step.days === 0)
    throw new ValueError('invalid-sequence', 'A sequence of dates needs a step of a day or more.');
  if (step.months === 0 && step.micros === 0n) return countWholeNumbers(start, stop, step.days, spend);
  const [first, last] = [start, stop].map((days) => dateToTimestamp(days, timeZone));
  return countTimestamps(first, last, step, timeZone, spend).map((micros) => timestampToDate(micros, timeZone));
}

export const sequence: Kernel = strict(({ name, type }, { timeZone }) => {
  const { element } = type as ArrayType;
  const { kind } = element;
  const spend = sizeBudget(name, 'elements');
  if (!isDatetime(element)) {
    return (start: number | bigint, stop: number | bigint, step?: number | bigint) =>
      countWholeNumbers(start, stop, step, spend);
  }
  return (start: never, stop: never, amount?: Amount) => {
    const step = asCalendarInterval(amount ?? (start <= stop ? MICROS_PER_DAY : -MICROS_PER_DAY));
    return (kind === 'date' ? countDates : countTimestamps)(start, stop, step, zoneOfType(kind, timeZone), spend);
  };
});

import { UnsupportedError, type Value } from '@gemline/expr';
import { strict, type Kernel } from './kernel';

/** What one call of a function that grows its input, such as `repeat` or `sequence`, may make. */
export const SIZE_LIMITS = {
  characters: { perValue: 10_000_000, perColumn: 200_000_000 },
  elements: { perValue: 1_000_000, perColumn: 20_000_000 },
} as const;

/** `soFar` is what the same value already holds, where it is made piece by piece. */
export type Spend = (size: number, soFar?: number) => void;

/** Counts what a call makes over all its rows. Spend before allocating. */
export function sizeBudget(name: string, unit: keyof typeof SIZE_LIMITS): Spend {
  const { perValue, perColumn } = SIZE_LIMITS[unit];
  let spent = 0;
  return (size, soFar = 0) => {
    spent += Math.max(size, 0);
    const isTooLarge = soFar + size > perValue;
    if (!isTooLarge && spent <= perColumn) return;
    const [limit, where] = isTooLarge ? [perValue, 'one value'] : [perColumn, 'one column'];
    throw new UnsupportedError(
      `${name} would make more than ${limit.toLocaleString('en-US')} ${unit} in ${where}, which is the preview's limit.`,
    );
  };
}

/** A strict kernel whose result can be far larger than its arguments. */
export function growing(unit: keyof typeof SIZE_LIMITS, compute: (spend: Spend, ...args: never[]) => Value): Kernel {
  return strict(({ name }) => {
    const spend = sizeBudget(name, unit);
    return (...args) => compute(spend, ...args);
  });
}

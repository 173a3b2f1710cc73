import { onTestFinished } from 'vitest';

/** For the rest of the test, so that it can reach the limit without the time and memory that the real one takes. */
export function lowerLimit<Name extends string>(
  limits: Record<Name, number>,
  name: NoInfer<Name>,
  value: number,
): void {
  const original = limits[name];
  limits[name] = value;
  onTestFinished(() => void (limits[name] = original));
}

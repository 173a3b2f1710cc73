import { onTestFinished, vi } from 'vitest';

/** For the length of a test, so that it need not be as large or as slow as the real limit. */
export function lowerLimit<Name extends string>(
  limits: Record<Name, number>,
  name: NoInfer<Name>,
  value: number,
): void {
  const limit = vi.spyOn(limits as Record<string, number>, name as string, 'get').mockReturnValue(value);
  onTestFinished(() => limit.mockRestore());
}

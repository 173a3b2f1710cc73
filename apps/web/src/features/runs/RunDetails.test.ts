import { expect, it } from 'vitest';
import { formatDuration } from './RunDetails';

it.each([
  [59_400, '59 s'],
  [59_600, '1 min 0 s'],
  [200_000, '3 min 20 s'],
  [3_800_000, '1 h 3 min'],
])('writes %i milliseconds as %s', (milliseconds, text) => {
  expect(formatDuration(milliseconds)).toBe(text);
});

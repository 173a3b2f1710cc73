import { afterEach, expect, it, vi } from 'vitest';
import { loadSampleRows } from './sample-size';

afterEach(() => void vi.unstubAllGlobals());

it.each([
  ['1000', 1_000],
  ['999999999', 100_000],
  ['many', 100_000],
  [null, 100_000],
])('takes a stored size of %j as %i rows', (stored, rows) => {
  vi.stubGlobal('localStorage', { getItem: () => stored });
  expect(loadSampleRows()).toBe(rows);
});

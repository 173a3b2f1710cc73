import { expect, it } from 'vitest';
import { defaultTimeout } from './preview-thread';

it('gives a gem 20 s for each 100,000 rows of the sample, up to an hour', () => {
  expect([1, 100_000, 100_001, 1_000_000, 2_000_000_000].map(defaultTimeout)).toEqual([20, 20, 40, 200, 3_600]);
});

import { expect, it } from 'vitest';
import { findPattern } from './page';

it.each([
  ['İstanbul', 'STAN', 'stan'],
  ['ΟΔΟΣ', 'σ', 'Σ'],
  ['1+1 = [2]', '+1 = [', '+1 = ['],
  ['a-b\\d', '-B\\D', '-b\\d'],
  ['125', '1.5', undefined],
])('in %j, finds %j as %j', (text, typed, found) => {
  expect(findPattern(typed).exec(text)?.[0]).toBe(found);
});

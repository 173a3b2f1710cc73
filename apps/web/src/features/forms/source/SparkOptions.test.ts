import { expect, it } from 'vitest';
import { parseOptionLines, printOptionLines } from './SparkOptions';

it.each([
  ['zstd', 'zstd'],
  ['', ''],
  ['a = 1', 'a = 1'],
  ['"', '"'],
  ['"Orders"', '"Orders"'],
  ['"sales"."Orders"', '"sales"."Orders"'],
  ['\t', '"\\t"'],
  [', ', '", "'],
  ['select 1\nfrom t', '"select 1\\nfrom t"'],
  ['" "', '"\\" \\""'],
])('writes the value %j as %s, and reads it back', (value, written) => {
  expect(printOptionLines([['option', value]])).toBe(`option=${written}`);
  expect(parseOptionLines(`option=${written}`)).toEqual([['option', value]]);
});

it('passes over blank lines and the spaces around a name and a value', () => {
  expect(parseOptionLines('\n compression = zstd \n\nheader')).toEqual([
    ['compression', 'zstd'],
    ['header', ''],
  ]);
});

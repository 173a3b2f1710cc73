import { expect, it } from 'vitest';
import { patternOptionFault } from '../formats/pattern-options';
import { sourceOptions } from '../formats/read-options';

it.each([
  ['dateFormat', 'MM/dd/YYYY', 'week-based'],
  ['TIMESTAMPFORMAT', 'yyyy-MM-ddTHH:mm', "'T' is not a pattern letter"],
  ['dateFormat', 'yyyy-MM-dd HH:mm', 'no time of day'],
  ['timestampNTZFormat', 'yyyy-MM-dd XXX', 'no zone'],
])('refuses to write with %s=%s', (name, pattern, cause) => {
  expect(patternOptionFault(name, pattern, 'writing')).toContain(cause);
});

it.each([
  ['dateFormat', "EEE d 'of' MMMM yyyy[ HH:mm]"],
  ['timestampFormat', "yyyy-MM-dd'T'HH:mm:ssXXX"],
  ['dateFormat', '${pattern}'],
  ['nullValue', 'YYYY'],
])('writes with %s=%s', (name, pattern) => {
  expect(patternOptionFault(name, pattern, 'writing')).toBeUndefined();
});

it("counts a pattern that Spark cannot parse among a Source's mistakes", () => {
  const options = { dateFormat: 'EEE d/M/yyyy', timestampNTZFormat: 'YYYY', timestampFormat: 'd/M/yyyy H:mm' };
  const { known, others, mistakes } = sourceOptions({ format: 'csv', path: 'a.csv', options });
  expect([known, others]).toEqual([{ timestampFormat: 'd/M/yyyy H:mm' }, {}]);
  expect(mistakes.map(({ name }) => name)).toEqual(['dateFormat', 'timestampNTZFormat']);
});

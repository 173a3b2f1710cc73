import { expect, test } from 'vitest';
import { bracketed, commaSeparated, ifBroken, type Doc } from './doc';
import { printDoc } from './print-doc';

const list = (...items: Doc[]): Doc => bracketed('[', [commaSeparated(items), ifBroken(',')], ']');
const print = (doc: Doc, width: number): string => printDoc(doc, { width, indentWidth: 2 });

test('the outer group breaks first, and an inner one only if it still does not fit', () => {
  const doc = list(list('a', 'b'), 'c');
  expect(print(doc, 11)).toBe('[[a, b], c]');
  expect(print(doc, 10)).toBe('[\n  [a, b],\n  c,\n]');
});

test('text after a group counts, up to the next place to break', () => {
  expect(print([list('a'), '.suffix'], 9)).toBe('[\n  a,\n].suffix');
  expect(print([list('a'), list('long enough')], 9)).toBe('[a][\n  long enough,\n]');
});

test('wide characters take two columns', () => {
  expect(print(list('éé'), 4)).toBe('[éé]');
  expect(print(list('漢字'), 4)).toContain('\n');
});

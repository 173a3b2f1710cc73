import { expect, it } from 'vitest';
import type { Page } from '../../../workers/protocol/page';
import { HEADER_LINE, placeAfterKey, selectionOf, settle } from './cursor';

const lines = ['group', 'row', 'row', 'group', 'row'].map((kind) => ({ kind }));
const page = { lines, firstLine: 0, lineCount: 5, columns: [{}, {}, {}] } as unknown as Page;

it.each([
  [2, 'ArrowDown', false, 4],
  [4, 'ArrowUp', false, 2],
  [4, 'ArrowDown', false, 4],
  [1, 'ArrowUp', false, HEADER_LINE],
  [HEADER_LINE, 'ArrowUp', false, HEADER_LINE],
  [HEADER_LINE, 'ArrowDown', false, 1],
  [4, 'Home', true, 1],
  [1, 'End', true, 4],
  [4, 'PageUp', false, 1],
])('steps over headings: from line %i, %s (far: %s) goes to line %i', (line, key, far, expected) => {
  expect(placeAfterKey(page, { line, column: 1 }, key, far, 10)?.line).toBe(expected);
});

it('keeps the cursor and its selection inside a result that has shrunk', () => {
  const cursor = settle(page, { line: 90, column: 1, anchor: { line: 2, column: 9 } });
  expect(selectionOf(cursor)).toEqual({ lines: { start: 2, end: 5 }, columns: { start: 1, end: 3 } });
});

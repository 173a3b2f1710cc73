import { expect, it } from 'vitest';
import { enclosingCall } from './signature-help';

it.each([
  ['lag(', { name: 'lag', start: 0, argument: 0 }],
  ['1 + lag(round(a, 2), ', { name: 'lag', start: 4, argument: 1 }],
  ["concat('a,(', `b,)`, (1 + ", { name: 'concat', start: 0, argument: 2 }],
  ['sum(a) ', undefined],
])('finds the open call in %s', (before, call) => {
  expect(enclosingCall(before)).toEqual(call);
});

import { INT } from '@gemline/expr';
import { expect, it } from 'vitest';
import { cellCast, tryCell } from '../rules/cell-value';

it('says why a cell has no value, without advice that is for expressions', () => {
  expect(tryCell(cellCast(INT, 'UTC'), 'x')).toEqual({ failure: "'x' cannot be read as int." });
});

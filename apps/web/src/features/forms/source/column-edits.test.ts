import { expect, it } from 'vitest';
import { withColumnEdits } from './column-edits';

it('carries only what the user changed to the columns of the same names, wherever they now stand', () => {
  const unedited = [
    { name: 'Id', type: 'int' },
    { name: 'Price', type: 'double' },
    { name: 'Note', type: 'string' },
  ];
  const edited = [
    { name: 'key', type: 'int' },
    { name: 'Price', type: 'decimal(9,2)' },
    { ...unedited[2], skip: true },
  ];
  const fresh = [
    { name: 'price', type: 'double' },
    { name: 'New', type: 'date' },
    { name: 'Id', type: 'bigint' },
  ];
  expect(withColumnEdits(fresh, edited, unedited)).toEqual([
    { name: 'price', type: 'decimal(9,2)' },
    { name: 'New', type: 'date' },
    { name: 'key', type: 'bigint' },
  ]);
});

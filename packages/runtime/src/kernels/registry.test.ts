import { FUNCTIONS } from '@gemline/expr';
import { expect, test } from 'vitest';
import { KERNELS } from './registry';

test('each scalar function of the catalog has a kernel, and each kernel a function', () => {
  const declared = FUNCTIONS.filter(({ kind }) => kind === 'scalar').map(({ name }) => name);
  expect(Object.keys(KERNELS).sort()).toEqual(declared.sort());
});

test('no name is declared twice', () => {
  const names = FUNCTIONS.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

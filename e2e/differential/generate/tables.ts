import { CELLS } from './cells';
import type { Random } from './random';

export interface TableConfig {
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly rows: readonly (readonly (string | number | null)[])[];
}

const AWKWARD_NAMES = [
  'order',
  'a b',
  'a.b',
  'back`tick',
  "it's",
  'größe',
  'Select',
  '1st',
  'x"y',
  'class',
  'a\\b',
  'left',
];

export const ALL_TYPES = Object.keys(CELLS);

function columnCells(random: Random, type: string, rowCount: number): (string | null)[] {
  const { tame, extreme } = CELLS[type];
  const extremeShare = random.pick([0, 0, 0.2, 0.5]);
  const nullShare = random.pick([0, 0.15, 0.15, 0.15, 0.4, 0.4, 0.9]);
  const cell = (): string => random.pick(random.chance(extremeShare) ? extreme : tame);
  return Array.from({ length: rowCount }, () => (random.chance(nullShare) ? null : cell()));
}

/** `id` is unique, and `part` makes partitions of uneven size, one of them null. Then comes a column for each type. */
export function randomTable(random: Random, types: readonly string[]): TableConfig {
  const rowCount = random.chance(0.06) ? random.between(0, 1) : random.between(4, 10);
  const awkward = random.some(AWKWARD_NAMES, 0, 3);
  const names = types.map((type, index) => awkward[index] ?? `${/^[a-z_]+/.exec(type)?.[0]}_${index}`);
  const cells = types.map((type) => columnCells(random, type, rowCount));
  const ids = random.some([...Array(rowCount).keys()], rowCount, rowCount);
  return {
    columns: [
      { name: 'id', type: 'int' },
      { name: 'part', type: 'int' },
      ...types.map((type, index) => ({ name: names[index], type })),
    ],
    rows: ids.map((id, row) => [id, random.pick([1, 1, 1, 1, 2, 2, 3, null]), ...cells.map((column) => column[row])]),
  };
}

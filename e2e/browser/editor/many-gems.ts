import { LARGE, NUMBERS } from './samples';

/** Twenty chains of fifteen gems, each a Table and its Filters. The gems are named `gem_ROW_COLUMN`. */
export const MANY_GEMS = {
  name: 'Many gems',
  gems: Array.from({ length: 300 }, (_, index) => {
    const [row, column] = [Math.floor(index / 15), index % 15];
    const placed = { id: `gem_${row}_${column}`, position: { x: column * 272, y: row * 104 } };
    return column === 0 ? { ...NUMBERS, ...placed } : { ...LARGE, ...placed, inputs: [`gem_${row}_${column - 1}`] };
  }),
};

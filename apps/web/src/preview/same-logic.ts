import type { Gem, Pipeline } from '@gemline/gems';

function sameExcept<Item extends object>(left: Item, right: Item, ignored: readonly (keyof Item)[]): boolean {
  const keys = Object.keys({ ...left, ...right }) as (keyof Item)[];
  return keys.every((key) => ignored.includes(key) || left[key] === right[key]);
}

export function sameGemLogic(left: Gem, right: Gem): boolean {
  return left === right || sameExcept(left, right, ['position']);
}

/** Whether only positions and notes differ. Edits share what they leave alone, so parts are compared by identity. */
export function sameLogic(left: Pipeline, right: Pipeline): boolean {
  return (
    sameExcept(left, right, ['gems', 'notes']) &&
    left.gems.length === right.gems.length &&
    left.gems.every((gem, index) => sameGemLogic(gem, right.gems[index]))
  );
}

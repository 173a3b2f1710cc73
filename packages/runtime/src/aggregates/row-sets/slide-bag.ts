import type { Value } from '@gemline/expr';
import type { Mask } from '../../columns';
import { checkLimit } from '../../errors/limits';
import type { Frames } from './frames';
import { forEachSet, type RowBag, type RowSets } from './row-sets';

/** Each row enters the bag once and leaves it once. Equal frames share their value. */
export function slideBag(sets: RowSets, { starts, ends }: Frames, bag: RowBag, counted: Mask): Value[] {
  const values: Value[] = [];
  let value = bag.value();
  let [from, to, elements] = [0, 0, 0];
  forEachSet(sets, (frame) => {
    if (starts[frame] !== from || ends[frame] !== to) {
      for (; from < starts[frame]; from++) if (from < to && (!counted || counted[from])) bag.remove(from);
      for (to = Math.max(from, to); to < ends[frame]; to++) if (!counted || counted[to]) bag.add(to);
      const previous = value;
      value = bag.value();
      if (value !== previous && Array.isArray(value))
        checkLimit('collectedElements', (elements += value.length), 'array elements');
    }
    values.push(value);
  });
  return values;
}

import type { Value } from '@gemline/expr';
import { NO_ROW, takeMask, type Mask } from '../../columns';
import { bucketRows, type Groups } from '../../keys';
import { forEachSet, type Accumulation, type Preference, type RowBag, type RowSets } from './row-sets';
import { slideBag } from './slide-bag';

/** The groups of an Aggregate. Each summary is one pass over the rows, in their order. */
export class GroupedRows implements RowSets {
  readonly count: number;
  private readonly ids: Int32Array;
  /** Most aggregates of a gem count the same rows. */
  private readonly knownSizes = new Map<Mask, Int32Array>();

  constructor({ ids, count }: Groups) {
    this.ids = ids;
    this.count = count;
  }

  placeOf(group: number): number {
    return group;
  }

  sizes(counted: Mask): Int32Array {
    const known = this.knownSizes.get(counted);
    if (known) return known;
    const { ids } = this;
    const sizes = new Int32Array(this.count);
    for (let row = 0; row < ids.length; row++) if (!counted || counted[row]) sizes[ids[row]]++;
    this.knownSizes.set(counted, sizes);
    return sizes;
  }

  sums(values: Float64Array, counted: Mask): Float64Array {
    const { ids } = this;
    const sums = new Float64Array(this.count);
    for (let row = 0; row < ids.length; row++) if (!counted || counted[row]) sums[ids[row]] += values[row];
    return sums;
  }

  picks({ keys, sign, amongTies }: Preference, counted: Mask): Int32Array {
    const { ids } = this;
    const picks = new Int32Array(this.count).fill(NO_ROW);
    // Every comparison with NaN is false, so a group's first row is always taken.
    const best = new Float64Array(this.count).fill(NaN);
    const tieBeats = amongTies === 'later';
    for (let row = 0; row < ids.length; row++) {
      const group = ids[row];
      const key = sign * keys[row];
      if (best[group] > key || (best[group] === key && !tieBeats) || (counted && !counted[row])) continue;
      best[group] = key;
      picks[group] = row;
    }
    return picks;
  }

  accumulate<Result>({ create, emit }: Accumulation<Result>, counted: Mask): void {
    const { ids } = this;
    const { add, value } = create(this.count);
    for (let row = 0; row < ids.length; row++) if (!counted || counted[row]) add(ids[row], row);
    forEachSet(this, (group) => emit(group, value(group)));
  }

  bagValues({ add, remove, value }: RowBag, counted: Mask): Value[] {
    const { rows, starts } = bucketRows({ ids: this.ids, count: this.count });
    const byGroup: RowBag = { add: (index) => add(rows[index]), remove: (index) => remove(rows[index]), value };
    return slideBag(this, { starts, ends: starts.subarray(1) }, byGroup, takeMask(counted, rows));
  }
}

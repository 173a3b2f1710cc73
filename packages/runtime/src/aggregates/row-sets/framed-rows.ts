import type { Value } from '@gemline/expr';
import { countsBefore, NO_ROW, type Mask } from '../../columns';
import type { Frames } from './frames';
import { forEachSet, type Accumulation, type Preference, type RowBag, type RowSets } from './row-sets';
import { slideBag } from './slide-bag';
import { accumulatorSlider, slideSums } from './two-stacks';

/** One frame for each position of a window, over rows that are in window order. The frames' size costs no time. */
export class FramedRows implements RowSets {
  readonly count: number;

  constructor(
    private readonly frames: Frames,
    private readonly order: Int32Array,
  ) {
    this.count = order.length;
  }

  placeOf(position: number): number {
    return this.order[position];
  }

  sizes(counted: Mask): Int32Array {
    const { starts, ends } = this.frames;
    const before = counted && countsBefore(counted);
    const sizes = new Int32Array(this.count);
    for (let frame = 0; frame < sizes.length; frame++) {
      sizes[frame] = before ? before[ends[frame]] - before[starts[frame]] : ends[frame] - starts[frame];
    }
    return sizes;
  }

  sums(values: Float64Array, counted: Mask, rounds: boolean): Float64Array {
    const addends = counted ? values.slice() : values;
    if (counted) for (let row = 0; row < addends.length; row++) if (!counted[row]) addends[row] = 0;
    return slideSums(this.frames, addends, rounds);
  }

  /** The queue holds the frame's rows that no later row beats, so the best is at its front. */
  picks({ keys, sign, amongTies }: Preference, counted: Mask): Int32Array {
    const { starts, ends } = this.frames;
    const [picks, queue] = [new Int32Array(this.count), new Int32Array(this.count)];
    const tieBeats = amongTies === 'later';
    for (let frame = 0, row = 0, front = 0, back = 0; frame < picks.length; frame++) {
      for (const end = ends[frame]; row < end; row++) {
        if (counted && !counted[row]) continue;
        const key = sign * keys[row];
        for (; back > front; back--) {
          const held = sign * keys[queue[back - 1]];
          if (held > key || (held === key && !tieBeats)) break;
        }
        queue[back++] = row;
      }
      while (front < back && queue[front] < starts[frame]) front++;
      picks[frame] = front < back ? queue[front] : NO_ROW;
    }
    return picks;
  }

  accumulate<Result>(accumulation: Accumulation<Result>, counted: Mask): void {
    forEachSet(this, accumulatorSlider(this.frames, accumulation, counted));
  }

  bagValues(bag: RowBag, counted: Mask): Value[] {
    return slideBag(this, this.frames, bag, counted);
  }
}

import { DOUBLE, isInterval, ValueError, type DataType, type Value } from '@gemline/expr';
import { caster, semanticsIn } from '@gemline/expr/internal';
import { cellReader, invert, storedNumbers, type Column } from '../columns';
import { denseRanks, normalizeZeros, sortRows } from '../keys';
import type { BagFactory } from './collect';
import type { RowBag } from './row-sets/row-sets';

type Sought = 'quantiles' | 'mode';

/**
 * How often each rank is present, in a binary tree. A node holds its subtree's total count, or for the mode its largest.
 * Changing a count and finding a quantile or the mode each take one walk between the root and a leaf.
 */
class RankCounts {
  total = 0;
  private readonly firstLeaf: number;
  private readonly nodes: Float64Array;

  constructor(
    ranks: number,
    private readonly sought: Sought,
  ) {
    this.firstLeaf = 1 << Math.ceil(Math.log2(Math.max(ranks, 1)));
    this.nodes = new Float64Array(2 * this.firstLeaf);
  }

  change(rank: number, by: number): void {
    const { nodes } = this;
    const leaf = this.firstLeaf + rank;
    this.total += by;
    if (this.sought === 'quantiles') {
      for (let node = leaf; node > 0; node >>= 1) nodes[node] += by;
    } else {
      nodes[leaf] += by;
      for (let node = leaf >> 1; node > 0; node >>= 1) nodes[node] = Math.max(nodes[2 * node], nodes[2 * node + 1]);
    }
  }

  /** The rank at a position, from 0, among all that are present in ascending order. */
  rankAt(position: number): number {
    let node = 1;
    let remaining = position;
    while (node < this.firstLeaf) {
      node *= 2;
      if (remaining >= this.nodes[node]) remaining -= this.nodes[node++];
    }
    return node - this.firstLeaf;
  }

  mostFrequent(amongTies: 'lowest' | 'highest'): number {
    let node = 1;
    while (node < this.firstLeaf) {
      const preferred = 2 * node + (amongTies === 'lowest' ? 0 : 1);
      node = this.nodes[preferred] === this.nodes[node] ? preferred : preferred ^ 1;
    }
    return node - this.firstLeaf;
  }
}

/** -0.0 ranks with 0.0 but is spelled differently, so a column that has one needs a second key. */
function zeroSigns(column: Column): Column[] {
  if (column.storage !== 'float64' || !column.values.some((value) => Object.is(value, -0))) return [];
  return [{ ...column, values: column.values.map((value) => Number(Object.is(value, 0))) }];
}

/** A bag of a column's values, each counted `weight` times. `valueOf` gives the value that has a rank. */
function rankedBag(
  column: Column,
  sought: Sought,
  weight: (row: number) => number,
  result: (counts: RankCounts, valueOf: (rank: number) => Value) => Value,
): RowBag {
  const { ranks, rows } = denseRanks(column, ...zeroSigns(column));
  const counts = new RankCounts(rows.length, sought);
  const read = cellReader(column);
  return {
    add: (row) => counts.change(ranks[row], weight(row)),
    remove: (row) => counts.change(ranks[row], -weight(row)),
    value: () => (counts.total === 0 ? null : result(counts, (rank) => read(rows[rank]))),
  };
}

export function mostFrequent(amongTies: 'lowest' | 'highest'): BagFactory {
  return ({ args }) =>
    rankedBag(
      normalizeZeros(args[0]),
      'mode',
      () => 1,
      (counts, valueOf) => valueOf(counts.mostFrequent(amongTies)),
    );
}

function frequencies(column: Column | undefined): (row: number) => number {
  if (!column) return () => 1;
  const values = storedNumbers(column);
  return (row) => {
    if (values[row] >= 0) return values[row];
    throw new ValueError(
      'invalid-argument',
      `The frequency of percentile is ${values[row]}, and it must not be negative.`,
    );
  };
}

/** Spark interpolates in doubles, and truncates the result for an interval. */
function fromDouble(value: number, { kind }: DataType): Value {
  if (kind === 'yearMonthInterval') return Math.trunc(value) | 0;
  if (kind !== 'dayTimeInterval') return value;
  return value >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(value));
}

/** Without a fraction it is the median. */
export const percentile: BagFactory = ({ args: [column, frequency], constants: [fractions = 0.5] }) => {
  const toDouble =
    isInterval(column.type) || column.type.kind === 'void' ? Number : caster(column.type, DOUBLE, semanticsIn('UTC'));
  return rankedBag(column, 'quantiles', frequencies(frequency), (counts, valueOf) => {
    const at = (fraction: Value): Value => {
      const position = (counts.total - 1) * (fraction as number);
      const [below, above] = [Math.floor(position), Math.ceil(position)];
      const [lowRank, highRank] = [counts.rankAt(below), counts.rankAt(above)];
      const [low, high] = [toDouble(valueOf(lowRank)) as number, toDouble(valueOf(highRank)) as number];
      return fromDouble(lowRank === highRank ? low : (above - position) * low + (position - below) * high, column.type);
    };
    if (!Array.isArray(fractions)) return at(fractions);
    return fractions.length === 0 ? null : fractions.map(at);
  });
};

/** `max_by` and `min_by` with a count: the values of that many rows, best first. */
export function topValues(direction: 'asc' | 'desc'): BagFactory {
  return ({ args: [values, ordering], constants: [limit], rowCount }) => {
    const order = sortRows([{ column: ordering, direction, nulls: 'last' }], rowCount);
    const positions = invert(order);
    const present = new RankCounts(rowCount, 'quantiles');
    const read = cellReader(values);
    return {
      add: (row) => present.change(positions[row], 1),
      remove: (row) => present.change(positions[row], -1),
      value() {
        const length = Math.min(present.total, limit as number);
        return length === 0 ? null : Array.from({ length }, (_, index) => read(order[present.rankAt(index)]));
      },
    };
  };
}

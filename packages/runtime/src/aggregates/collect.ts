import type { Value } from '@gemline/expr';
import { buildColumn, cellReader } from '../columns';
import { firstRows, groupRows, normalizeZeros } from '../keys';
import type { AggregateInput, Aggregation } from './aggregate-kernel';
import type { RowBag } from './row-sets/row-sets';

export type BagFactory = (input: AggregateInput) => RowBag;

export function withBag(create: BagFactory): Aggregation {
  return (input, sets) => {
    const values = sets.bagValues(create(input), input.counted);
    return { column: buildColumn(input.call.type, sets.count, (set) => values[set]) };
  };
}

export const collectList: BagFactory = ({ args }) => {
  const read = cellReader(args[0]);
  const values: Value[] = [];
  let removed = 0;
  return {
    add: (row) => void values.push(read(row)),
    remove: () => void removed++,
    value: () => values.slice(removed),
  };
};

/** Spark promises no order. Here the elements stand in the order in which they came. */
export const collectSet: BagFactory = ({ args, rowCount }) => {
  const groups = groupRows(args, rowCount);
  const read = cellReader(normalizeZeros(args[0]));
  const distinctValues = Array.from(firstRows(groups), read);
  const copies = new Int32Array(groups.count);
  const present = new Set<number>();
  // Rows share one array for as long as the set stays the same, so a running count of distinct values stays small.
  let elements: Value[] | undefined;
  return {
    add(row) {
      if (copies[groups.ids[row]]++ > 0) return;
      present.add(groups.ids[row]);
      elements = undefined;
    },
    remove(row) {
      if (--copies[groups.ids[row]] > 0) return;
      present.delete(groups.ids[row]);
      elements = undefined;
    },
    value: () => (elements ??= Array.from(present, (id) => distinctValues[id])),
  };
};

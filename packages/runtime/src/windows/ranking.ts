import { DOUBLE, INT } from '@gemline/expr';
import type { Column } from '../columns';
import { forEachRun, type WindowLayout } from './window-layout';

/** A run of rows within its partition. `start` and `end` count from the partition's start. */
type Rule = (start: number, end: number, partitionSize: number, runNumber: number) => number;

/** Gives every row of a run the rule's value. Without `runStarts`, each row is a run. */
function fillRuns(
  values: Int32Array | Float64Array,
  { order, partitionStarts }: WindowLayout,
  rule: Rule,
  runStarts?: Int32Array,
): void {
  let run = 0;
  forEachRun(partitionStarts, (first, last) => {
    for (let position = first, runNumber = 1; position < last; runNumber++) {
      const end = runStarts ? runStarts[++run] : position + 1;
      const value = rule(position - first, end - first, last - first, runNumber);
      for (; position < end; position++) values[order[position]] = value;
    }
  });
}

function integers(layout: WindowLayout, rule: Rule, runStarts?: Int32Array): Column {
  const values = new Int32Array(layout.order.length);
  fillRuns(values, layout, rule, runStarts);
  return { storage: 'int32', type: INT, length: values.length, values };
}

/** The most used of all has a loop of its own, without a call for each row. */
function rowNumbers({ order, partitionStarts }: WindowLayout): Column {
  const values = new Int32Array(order.length);
  for (let partition = 1, position = 0; partition < partitionStarts.length; partition++) {
    for (let number = 1, end = partitionStarts[partition]; position < end; position++)
      values[order[position]] = number++;
  }
  return { storage: 'int32', type: INT, length: values.length, values };
}

function fractions(layout: WindowLayout, rule: Rule): Column {
  const values = new Float64Array(layout.order.length);
  fillRuns(values, layout, rule, layout.peerStarts);
  return { storage: 'float64', type: DOUBLE, length: values.length, values };
}

/** Buckets differ in size by one row at most, and the larger ones come first. */
function bucketOf(index: number, rows: number, buckets: number): number {
  const smallSize = Math.floor(rows / buckets);
  const largeBuckets = rows % buckets;
  const rowsInLarge = largeBuckets * (smallSize + 1);
  return (
    1 +
    (index < rowsInLarge
      ? Math.floor(index / (smallSize + 1))
      : largeBuckets + Math.floor((index - rowsInLarge) / smallSize))
  );
}

/** Functions of a row's place alone. `buckets` is the argument of `ntile`. */
export const RANKING_KERNELS: Readonly<Record<string, (layout: WindowLayout, buckets: number) => Column>> = {
  row_number: rowNumbers,
  rank: (layout) => integers(layout, (start) => start + 1, layout.peerStarts),
  dense_rank: (layout) => integers(layout, (_start, _end, _size, runNumber) => runNumber, layout.peerStarts),
  ntile: (layout, buckets) => integers(layout, (start, _end, size) => bucketOf(start, size, buckets)),
  percent_rank: (layout) => fractions(layout, (start, _end, size) => (size > 1 ? start / (size - 1) : 0)),
  cume_dist: (layout) => fractions(layout, (_start, end, size) => end / size),
};

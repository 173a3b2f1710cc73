import { withGuardedArguments, type AggregateExpr } from '@gemline/expr';
import {
  intersectMasks,
  scatterColumn,
  scatterMask,
  truthOf,
  validityOf,
  type Column,
  type Mask,
  type Table,
} from '../columns';
import { computeConstant, computeScalar, type ComputeContext } from '../compute/compute-scalar';
import { foldedConstants } from '../evaluate/compile-call';
import { groupRows, mapsAsLists } from '../keys';
import type { AggregateInput } from './aggregate-kernel';
import { aggregateKernel } from './registry';

/** Of the counted rows, the first of each that are equal in `columns`. */
function firstOccurrences(columns: readonly Column[], counted: Mask, rowCount: number): Uint8Array {
  const { ids, count } = groupRows(columns, rowCount);
  const seen = new Uint8Array(count);
  const firsts = new Uint8Array(rowCount);
  for (let row = 0; row < rowCount; row++) {
    if (seen[ids[row]] || (counted && !counted[row])) continue;
    seen[ids[row]] = firsts[row] = 1;
  }
  return firsts;
}

/** Computes a call's arguments and decides which rows count. `groupKeys` is absent for a window. */
export function aggregateInput(
  call: AggregateExpr,
  table: Table,
  context: ComputeContext,
  groupKeys?: readonly Column[],
): AggregateInput {
  const { rowCount } = table;
  const { constants: positions = [], skipsNullsOf } = aggregateKernel(call);
  const constants = call.args
    .filter((_, position) => positions.includes(position))
    .map((arg) => computeConstant(arg, context.environment));
  // Without keys an aggregate gives a row even for no input, so Spark still plans it.
  if (rowCount === 0 && groupKeys?.length === 0) {
    for (const constant of call.args.flatMap(foldedConstants)) computeConstant(constant, context.environment);
  }
  const passes = call.filter && truthOf(computeScalar(call.filter, table, context));
  const args = (groupKeys ? withGuardedArguments(call) : call).args
    .filter((_, position) => !positions.includes(position))
    .map((arg) => computeScalar(arg, table, context));
  const counted = intersectMasks([passes, ...skipsNullsOf(args, call).map(validityOf)]);
  return {
    call,
    args,
    constants,
    counted: call.distinct
      ? firstOccurrences([...(groupKeys ?? []), ...args.map(mapsAsLists)], counted, rowCount)
      : counted,
    rowCount,
  };
}

/** The same call, with each row moved to its position. */
export function reorderInput(input: AggregateInput, positions: Int32Array): AggregateInput {
  const args = input.args.map((column) => scatterColumn(column, positions));
  return { ...input, args, counted: input.counted && scatterMask(input.counted, positions) };
}

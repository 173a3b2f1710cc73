import type { AssertPlan, DistinctPlan, FilterPlan, LimitPlan, SortPlan } from '@gemline/gems';
import { invert, rowRange, rowsOfMask, scatterColumn, take, truthOf, type Table } from '../columns';
import { firstRows, groupRows, normalizeZeros, sortRows } from '../keys';
import { rowsMeeting } from './step/conditions';
import { describeRow } from './step/describe-row';
import { requiredColumn, StepFailure, type Step } from './step/step';

export function filter({ condition }: FilterPlan, input: Table, step: Step): Table {
  const passes = rowsMeeting(condition.expr, (expr) => requiredColumn({ ...condition, expr }, input, step));
  return passes.includes(0) ? take(input, rowsOfMask(passes)) : input;
}

export function assert({ violation, message }: AssertPlan, input: Table, step: Step): Table {
  const rows = rowsOfMask(truthOf(requiredColumn(violation, input, step)));
  if (rows.length === 0) return input;
  const first = describeRow(violation.expr, input, rows[0], step.environment.timeZone);
  const where = rows.length === 1 ? first : `${rows.length.toLocaleString('en-US')} rows, first on ${first}`;
  throw new StepFailure({
    severity: 'error',
    code: 'check-failed',
    message: `${message} on ${where}.`,
    path: violation.path,
  });
}

export function sort({ keys }: SortPlan, input: Table, step: Step): Table {
  const columns = keys.map(({ expr, direction, nulls }, index) => ({
    column: requiredColumn({ expr, path: ['orderBy', index, 'expression'] }, input, step),
    direction,
    nulls,
  }));
  const positions = invert(sortRows(columns, input.rowCount));
  return { ...input, columns: input.columns.map((column) => scatterColumn(column, positions)) };
}

export function limit({ count }: LimitPlan, input: Table): Table {
  return count < input.rowCount ? take(input, rowRange(count)) : input;
}

/** Keeps the first row for each value of the keys. */
export function distinct({ keys, schema }: DistinctPlan, input: Table): Table {
  const isKey = schema.map(({ name }) => keys?.includes(name) ?? true);
  const groups = groupRows(
    input.columns.filter((_, index) => isKey[index]),
    input.rowCount,
  );
  const kept = take(input, firstRows(groups));
  return { ...kept, columns: kept.columns.map((column, index) => (isKey[index] ? normalizeZeros(column) : column)) };
}

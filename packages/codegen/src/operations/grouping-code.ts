import { BOOLEAN, formatValue, isNested, STRING, type Expr, type LiteralExpr } from '@gemline/expr';
import { caster, semanticsIn } from '@gemline/expr/internal';
import { freeName, type AggregatePlan } from '@gemline/gems';
import { columnCode, namedCode, pathOf } from '../expressions/column-code';
import { namedCodes } from '../expressions/key-code';
import { withFilterGuards } from '../rewrites/condition-guards';
import { atom, call, list, method, type Code } from '../syntax';
import type { OperationContext } from './operation-context';

/** Spark casts each value to the pivot column's type, and names the new column after the value as it is given. */
function pivotValue({ value, type }: LiteralExpr, { job: { dialect, analysis } }: OperationContext): Code {
  const text = formatValue(value, type, analysis.timeZone);
  if (text === null) return dialect.null;
  return (['int', 'bigint', 'boolean'].includes(type.kind) && dialect.constant(value, type)) || dialect.string(text);
}

/** A null among the values needs their type said: mypy would refuse it, and Scala warns when it infers `Any`. */
function pivotValues(literals: readonly LiteralExpr[], context: OperationContext): Code {
  const { dialect } = context.job;
  const values = literals.map((literal) => pivotValue(literal, context));
  if (!values.includes(dialect.null)) return list(values);
  if (dialect.language === 'scala') return call(atom('Seq[Any]'), ...values);
  context.add({ kind: 'field', name: 'values', type: 'list[Any]', value: list(values) });
  return atom('values', { module: 'typing', name: 'Any' });
}

/** PySpark pivots only by a name, so an expression gets a column first. */
function pivotSource({ input }: AggregatePlan, column: Expr, context: OperationContext): { frame: Code; path: string } {
  const frame = context.frame(input);
  const path = pathOf(column);
  if (path !== undefined) return { frame, path };
  const name = freeName(
    'pivot_key',
    input.schema.map((field) => field.name),
  );
  return {
    frame: method(frame, 'withColumn', context.job.dialect.string(name), columnCode(column, context)),
    path: name,
  };
}

type Pivot = NonNullable<AggregatePlan['pivot']>;

/** Spark's pivot never finds NaN, fails on a null among binary values, and takes the other values as text. */
function isPivotable({ value, type }: LiteralExpr, timeZone: string): boolean {
  if (isNested(type) || Number.isNaN(value)) return false;
  if (value === null) return type.kind !== 'binary';
  // When clocks go back, a local time names two instants.
  return (
    type.kind !== 'timestamp' ||
    caster(STRING, type, semanticsIn(timeZone))(formatValue(value, type, timeZone)) === value
  );
}

function hasValue(column: Expr, literal: LiteralExpr): Expr {
  const test = (name: string, ...args: Expr[]): Expr => ({ kind: 'call', name, args, type: BOOLEAN });
  if (literal.value === null) return test('isnull', column);
  return Number.isNaN(literal.value) ? test('isnan', column) : test('=', column, literal);
}

/** Where Spark cannot pivot by the values themselves, it pivots by the names of their columns. */
function pivotable(pivot: Pivot, timeZone: string): Pivot {
  if (pivot.values.every((value) => isPivotable(value, timeZone))) return pivot;
  const labels = pivot.values.map(({ value, type }): LiteralExpr => ({
    kind: 'literal',
    type: STRING,
    value: formatValue(value, type, timeZone) ?? 'null',
  }));
  const branches = pivot.values.map((value, index) => ({ when: hasValue(pivot.column, value), then: labels[index] }));
  return { column: { kind: 'case', type: STRING, branches }, values: labels };
}

function subtotalsCode(
  frame: Code,
  { groupBy }: AggregatePlan,
  { type, sets }: NonNullable<AggregatePlan['subtotals']>,
  context: OperationContext,
): Code {
  const columns = (names: readonly string[]): Code[] =>
    groupBy.filter(({ name }) => names.includes(name)).map(({ expr }) => columnCode(expr, context));
  // Given names, Scala's rollup takes the keys of a joined input for those of an ambiguous self-join.
  const keys = columns(groupBy.map(({ name }) => name));
  if (type !== 'sets') return method(frame, type, ...keys);
  return method(frame, 'groupingSets', list(sets.map((set) => list(columns(set)))), ...keys);
}

export function groupingCode(plan: AggregatePlan, context: OperationContext): Code {
  const { dialect, analysis } = context.job;
  const { input, groupBy } = plan;
  const pivot = plan.pivot && pivotable(plan.pivot, analysis.timeZone);
  const keys = namedCodes(groupBy, context);
  const aggregates = plan.aggregates.map(({ name, expr }) =>
    namedCode(name, withFilterGuards(expr), { ...context, inPivot: pivot !== undefined }),
  );
  if (pivot) {
    const { frame, path } = pivotSource(plan, pivot.column, context);
    const listed = pivotValues(pivot.values, context);
    return method(
      method(method(frame, 'groupBy', ...keys), 'pivot', dialect.string(path), listed),
      'agg',
      ...aggregates,
    );
  }
  const frame = context.frame(input);
  if (plan.subtotals) return method(subtotalsCode(frame, plan, plan.subtotals, context), 'agg', ...aggregates);
  if (aggregates.length === 0) return method(method(frame, 'select', ...keys), 'distinct');
  return method(keys.length > 0 ? method(frame, 'groupBy', ...keys) : frame, 'agg', ...aggregates);
}

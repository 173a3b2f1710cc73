import { formatValue, type Expr, type LiteralExpr } from '@gemline/expr';
import { freeName, type AggregatePlan } from '@gemline/gems';
import { columnCode, namedCode, pathOf } from '../expressions/column-code';
import { withFilterGuards } from '../expressions/filter-guards';
import { namedCodes } from '../expressions/key-code';
import { atom, call, list, method, type Code } from '../syntax/code';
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

export function groupingCode(plan: AggregatePlan, context: OperationContext): Code {
  const { dialect } = context.job;
  const { input, groupBy, pivot } = plan;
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
  if (aggregates.length === 0) return method(method(frame, 'select', ...keys), 'distinct');
  return method(keys.length > 0 ? method(frame, 'groupBy', ...keys) : frame, 'agg', ...aggregates);
}

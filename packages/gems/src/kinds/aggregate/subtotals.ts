import { exprKey, isGroupingCall, mapChildren, sameName, type Expr } from '@gemline/expr/internal';
import { SQL_LIMITS } from '@gemline/sql/internal';
import { freeName } from '../../model';
import { columnOf, extend, fieldOf, namesOf, project, type AggregatePlan, type NamedExpr, type Plan } from '../../plan';
import { allOf, type Lowering } from '../rules';
import type { AggregateConfig } from './aggregate-config';

type Subtotals = NonNullable<AggregateConfig['subtotals']>;
type Sets = readonly (readonly number[])[];

/** Each set by the positions of its keys. */
function resolveSets({ type, sets = [] }: Subtotals, names: readonly string[], lowering: Lowering): Sets | undefined {
  const all = [...names.keys()];
  const path = ['subtotals', 'type'];
  if (type !== 'sets' && names.length === 0) return lowering.fail('required', 'Add a key to have subtotals.', path);
  if (type === 'rollup') return [all, ...all.map((count) => all.slice(0, count)).reverse()];
  if ((type === 'cube' ? 2 ** names.length : sets.length) > SQL_LIMITS.groupingSets)
    return lowering.fail('limit-exceeded', `Spark takes up to ${SQL_LIMITS.groupingSets} combinations of keys.`, path);
  if (type === 'cube')
    return all.reduceRight<Sets>((rest, key) => [...rest.map((set) => [key, ...set]), ...rest], [[]]);
  if (sets.length === 0) return lowering.fail('required', 'Add a combination of keys.', ['subtotals', 'sets']);
  if (lowering.semantics.sparkVersion === '3.5')
    return lowering.fail(
      'function-unavailable',
      'Spark 3.5 has chosen combinations only in SQL. Use a SQLStatement.',
      path,
    );
  const position = (name: string, set: number): number | undefined => {
    const index = names.findIndex((key) => sameName(key, name));
    return index >= 0 ? index : lowering.fail('unknown-column', `There is no key ${name}.`, ['subtotals', 'sets', set]);
  };
  return allOf(sets.map((set, index) => allOf(set.map((name) => position(name, index)))));
}

/** Spark tells a key from the same expression inside an aggregate only if the key is a column, so each becomes one. */
export function withSubtotals(plan: AggregatePlan, subtotals: Subtotals, lowering: Lowering): Plan | undefined {
  if (plan.pivot) return lowering.fail('invalid-option', 'Spark has no pivot with subtotals.', ['subtotals', 'type']);
  const sets = resolveSets(
    subtotals,
    plan.groupBy.map(({ name }) => name),
    lowering,
  );
  if (!sets) return undefined;
  const taken = namesOf([...plan.input.schema, ...plan.schema.slice(plan.groupBy.length)]);
  const isPlain = ({ name, expr }: NamedExpr): boolean => expr.kind === 'column' && expr.name === name;
  const helpers = plan.groupBy.map((key) => {
    const name = isPlain(key) ? key.name : freeName(key.name, taken);
    taken.push(name);
    return { ...key, name };
  });
  const keys = helpers.map((helper) => ({ ...helper, expr: columnOf(fieldOf(helper)) }));
  const overKeys = (expr: Expr): Expr => {
    if (expr.kind === 'aggregate' && !isGroupingCall(expr)) return expr;
    if (expr.kind === 'aggregate' && expr.name === 'grouping_id') return { ...expr, args: keys.map((key) => key.expr) };
    const index = expr.kind === 'literal' ? -1 : helpers.findIndex((helper) => exprKey(helper.expr) === exprKey(expr));
    return index < 0 ? mapChildren(expr, overKeys) : keys[index].expr;
  };
  const computed = helpers.filter((_, index) => !isPlain(plan.groupBy[index]));
  const aggregates = plan.aggregates.map((output) => ({ ...output, expr: overKeys(output.expr) }));
  const grouped: AggregatePlan = {
    kind: 'aggregate',
    input: computed.length > 0 ? extend(plan.input, computed) : plan.input,
    groupBy: keys,
    aggregates,
    subtotals: { type: subtotals.type, sets: sets.map((set) => set.map((position) => keys[position].name)) },
    schema: [...keys, ...aggregates].map(fieldOf),
  };
  if (grouped.schema.every(({ name }, index) => name === plan.schema[index].name))
    return { ...grouped, schema: plan.schema };
  return project(
    grouped,
    grouped.schema.map((field, index) => ({ name: plan.schema[index].name, expr: columnOf(field) })),
  );
}

import {
  descendantsOf,
  exprKey,
  isDatetime,
  isIntegral,
  isOrderable,
  quoteName,
  type AggregateExpr,
  type Expr,
  type Schema,
  type WindowExpr,
} from '@gemline/expr';
import type { Gem, GemOf } from '../file/pipeline';
import { freeName } from '../names';
import type { Lowering } from './gem-kind';
import type { GemConfig, GemType } from './registry';

const ORDER_DEPENDENT = new Set(['first', 'first_value', 'last', 'last_value', 'collect_list', 'array_agg']);
const ERASES_ORDER = new Set([
  'sort_array',
  'array_sort',
  'size',
  'array_size',
  'array_contains',
  'array_min',
  'array_max',
]);
const CHOICES_OFFERED = 3;

/** Whether the answer depends on the order of a group's rows. It does not when the argument is one of the group's keys. */
export function dependsOnOrder({ name, args }: AggregateExpr, groupKeys: readonly Expr[]): boolean {
  if (!ORDER_DEPENDENT.has(name)) return false;
  const keys = groupKeys.map(exprKey);
  return args.some(
    (arg) => !keys.includes(exprKey(arg)) && readColumns([arg]).some((column) => !isKey(column, groupKeys)),
  );
}

/** Whether `list` is a collected list that `whole` only sorts, counts or searches, so that its order never shows. */
export function isOrderErased(list: AggregateExpr | WindowExpr, whole: Expr): boolean {
  const { name } = list.kind === 'window' ? list.call : list;
  if (name !== 'collect_list' && name !== 'array_agg') return false;
  return [...descendantsOf(whole)].some(
    (node) => node.kind === 'call' && ERASES_ORDER.has(node.name) && node.args[0] === list,
  );
}

function isKey(name: string, keys: readonly Expr[]): boolean {
  return keys.some((key) => key.kind === 'column' && key.name === name);
}

export function readColumns(exprs: readonly Expr[]): string[] {
  return exprs.flatMap((expr) =>
    [...descendantsOf(expr)].flatMap((node) => (node.kind === 'column' ? [node.name] : [])),
  );
}

function bestColumns(schema: Schema, taken: readonly Expr[], score: (field: Schema[number]) => number): string[] {
  return schema
    .filter(({ name, type }) => isOrderable(type) && !isKey(name, taken))
    .toSorted((a, b) => score(b) - score(a))
    .slice(0, CHOICES_OFFERED)
    .map(({ name }) => quoteName(name));
}

/** The columns that people most likely order by, as expressions: times, then ids. */
export function likelyOrderKeys(schema: Schema, taken: readonly Expr[]): string[] {
  return bestColumns(schema, taken, ({ name, type }) => (isDatetime(type) ? 2 : Number(/id$/i.test(name))));
}

/** The columns that people most likely partition by: the id of something else, then text. A leading id is the row's own. */
export function likelyPartitionKeys(schema: Schema, taken: readonly Expr[]): string[] {
  return bestColumns(schema, taken, (field) => {
    if (/id$/i.test(field.name)) return field === schema[0] ? 0 : 3;
    return field.type.kind === 'string' ? 2 : Number(isIntegral(field.type));
  });
}

export type Step = {
  [Type in GemType]: { readonly type: Type; readonly config: GemConfig<Type>; readonly name: string };
}[GemType];

/** A chain of gems to take the place of the one being lowered. The last keeps its id, and the others are named after it. */
export function replacementChain({ gem, pipeline }: Pick<Lowering, 'gem' | 'pipeline'>, steps: readonly Step[]): Gem[] {
  const taken = pipeline.gems.map(({ id }) => id);
  let { inputs } = gem;
  return steps.map(({ type, config, name }, index) => {
    const isLast = index === steps.length - 1;
    const id = isLast ? gem.id : freeName(`${gem.id}_${name}`, taken);
    const next: GemOf<GemType> = { ...(isLast ? gem : { dismissed: gem.dismissed }), id, type, inputs, config };
    taken.push(id);
    inputs = [id];
    return next as Gem;
  });
}

import { buildCall, findField, mapChildren, type Expr, type Field, type Schema } from '@gemline/expr/internal';
import { z } from 'zod';
import { freeName, isBlank, openObject, sameName, sqlField } from '../../model';
import { columnOf, namesOf, type JoinType, type NamedExpr } from '../../plan';
import { literalOf } from '../../plan/build-plan';
import type { JoinPlan } from '../../plan/plan';
import { allOf, type GemKind, type Lowering } from '../rules';
import { keysConfig, onSide, resolveKeys, type KeyPair } from './join-keys';

const config = openObject({
  type: z.enum(['inner', 'left', 'right', 'full', 'semi', 'anti', 'cross']).default('inner'),
  keys: keysConfig,
  condition: sqlField,
  rightSuffix: z.string().default('_right'),
  broadcast: z.enum(['left', 'right']).optional(),
  unmatchedOutputs: z.boolean().optional().describe('Adds an output for the rows of each side that have no partner.'),
});
type JoinConfig = z.infer<typeof config>;

interface OutputColumn extends NamedExpr {
  readonly field: Field;
}

/**
 * A key that has one name on both sides appears once and first, as with SQL's USING. Any other right column whose
 * name is taken gets the suffix.
 */
function outputColumns(type: JoinType, suffix: string, keys: readonly KeyPair[], lowering: Lowering): OutputColumn[] {
  const [left, right]: Schema[] = lowering.inputs.map(({ schema }) => schema);
  const sharedKey = ({ name }: Field): KeyPair | undefined =>
    keys.find((key) => [key.left, key.right].every((side) => side.kind === 'column' && sameName(side.name, name)));

  const keyFields = keys.flatMap((key) => left.filter((field) => sharedKey(field) === key));
  const columns = [...new Set([...keyFields, ...left])].map((field): OutputColumn => {
    const key = type === 'right' || type === 'full' ? sharedKey(field) : undefined;
    if (!key) return { name: field.name, expr: onSide(columnOf(field), 'left'), field };
    const expr = type === 'right' ? key.right : buildCall('coalesce', [key.left, key.right], lowering.semantics);
    return { name: field.name, expr, field: { name: field.name, type: expr.type } };
  });
  if (type === 'semi' || type === 'anti') return columns;

  const taken = namesOf([...left, ...right]);
  for (const field of right.filter((candidate) => !sharedKey(candidate))) {
    const name = findField(left, field.name) ? freeName(field.name + suffix, taken) : field.name;
    taken.push(name);
    columns.push({
      name,
      expr: onSide(columnOf(field), 'right'),
      field: name === field.name ? field : { ...field, name },
    });
  }
  return columns;
}

function withSidesSwapped(expr: Expr): Expr {
  if (expr.kind !== 'column') return mapChildren(expr, withSidesSwapped);
  return { ...expr, side: expr.side === 'right' ? 'left' : 'right' };
}

/** The rows of one side that have no partner. */
function unmatchedPlan(join: JoinPlan, side: 'left' | 'right'): JoinPlan {
  const [left, right] = side === 'left' ? [join.left, join.right] : [join.right, join.left];
  const written = join.condition ?? { expr: literalOf(true) };
  const condition = side === 'left' ? written : { ...written, expr: withSidesSwapped(written.expr) };
  const columns = left.schema.map((field) => ({ name: field.name, expr: onSide(columnOf(field), 'left') }));
  return { kind: 'join', type: 'anti', left, right, condition, columns, schema: left.schema };
}

export const joinGem: GemKind<JoinConfig> = {
  config,
  category: 'Combine and split',
  summary: 'Match the rows of two inputs',
  keywords: 'merge combine match vlookup',
  describe: ({ type, keys, condition }) => {
    const on = keys.map(({ left }) => left).join(', ') || condition;
    return type === 'cross' || isBlank(on) ? type : `${type} on ${on}`;
  },
  inputs: { min: 2, max: 2, labels: ['left', 'right'] },
  ports: ({ unmatchedOutputs }) => (unmatchedOutputs ? ['joined', 'left_only', 'right_only'] : undefined),

  lower(join, lowering) {
    const { type, broadcast } = join;
    const [left, right] = lowering.inputs;
    const keys = type === 'cross' ? [] : resolveKeys(join.keys, lowering);
    const hasCondition = type !== 'cross' && !isBlank(join.condition);
    const extra = hasCondition
      ? allOf([lowering.condition(join.condition, ['condition'], 'a join condition', left.schema, right.schema)])
      : [];
    if (!keys || !extra) return undefined;

    const terms = [...keys.map(({ equality }) => equality), ...extra];
    if (type !== 'cross' && terms.length === 0) {
      return lowering.fail(
        'required',
        'Add a pair of keys or a condition. To pair every row with every row, choose a cross join.',
        ['keys'],
      );
    }
    const condition =
      terms.length > 0
        ? {
            expr: terms.reduce((all, term) => buildCall('and', [all, term], lowering.semantics)),
            path: keys.length > 0 ? undefined : ['condition'],
          }
        : undefined;
    const output = outputColumns(type, join.rightSuffix, keys, lowering);
    const columns = output.map(({ name, expr }) => ({ name, expr }));
    const schema = output.map(({ field }) => field);
    const plan: JoinPlan = {
      kind: 'join',
      type,
      left,
      right,
      condition,
      keyCount: keys.length,
      columns,
      broadcast,
      schema,
    };
    return join.unmatchedOutputs ? [plan, unmatchedPlan(plan, 'left'), unmatchedPlan(plan, 'right')] : plan;
  },
};

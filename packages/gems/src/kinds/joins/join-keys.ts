import { findField, mapChildren, quoteName, type Expr, type Field, type Schema } from '@gemline/expr';
import type { z } from 'zod';
import { list, openObject, sqlField } from '../../model/config-parts';
import { freeName } from '../../model/names';
import { columnOf, fieldOf, namesOf } from '../../plan/build-plan';
import type { JoinPlan, JoinType, Plan } from '../../plan/plan';
import { allOf, rowScope } from '../rules/common-rules';
import { derive } from '../rules/derived';
import type { Lowering } from '../rules/gem-kind';

export const keysConfig = list(openObject({ left: sqlField, right: sqlField }));
export type KeyConfig = z.infer<typeof keysConfig>[number];

export interface KeyPair {
  readonly left: Expr;
  readonly right: Expr;
  readonly equality: Expr;
}

export function onSide(expr: Expr, side: 'left' | 'right'): Expr {
  return expr.kind === 'column' ? { ...expr, side } : mapChildren(expr, (child) => onSide(child, side));
}

export function resolveKeys(keys: readonly KeyConfig[], lowering: Lowering): readonly KeyPair[] | undefined {
  return allOf(
    keys.map((key, index) => {
      const [left, right] = (['left', 'right'] as const).map((side, port) => {
        const expr = lowering.resolve(
          key[side],
          ['keys', index, side],
          rowScope(lowering, 'a join key', lowering.inputs[port].schema),
        );
        return expr && onSide(expr, side);
      });
      const equality = left && right && lowering.call('=', [left, right], ['keys', index, 'right']);
      return equality && { left, right, equality };
    }),
  );
}

/** A join whose condition and columns are SQL over `left` and `right`. */
export function derivedJoin(
  lowering: Lowering,
  type: JoinType,
  sides: readonly [Plan, Plan],
  condition: string,
  columns: readonly (readonly [name: string, source: string | Field])[],
): JoinPlan {
  const [left, right] = sides;
  // A left column that passes through keeps its `Field`.
  const outputs = columns.map(([name, source]) => ({
    name,
    expr: typeof source === 'string' ? derive(lowering, source, sides) : onSide(columnOf(source), 'left'),
  }));
  const schema = columns.map(([, source], index) => (typeof source === 'string' ? fieldOf(outputs[index]) : source));
  const expr = derive(lowering, condition, sides, ['keys']);
  return { kind: 'join', type, left, right, condition: { expr }, columns: outputs, schema };
}

/** The right columns that a join brings, each under a name that the left input leaves free. */
export function broughtColumns(left: Schema, right: Schema, suffix: string): [name: string, sql: string][] {
  const taken = namesOf([...left, ...right]);
  return right.map((field) => {
    const name = findField(left, field.name) ? freeName(field.name + suffix, taken) : field.name;
    taken.push(name);
    return [name, `right.${quoteName(field.name)}`];
  });
}

export function passedColumns(schema: Schema): [name: string, field: Field][] {
  return schema.map((field) => [field.name, field]);
}

import {
  BIGINT,
  BOOLEAN,
  buildCall,
  INT,
  STRING,
  type ColumnExpr,
  type Expr,
  type Field,
  type LiteralExpr,
  type Schema,
  type Semantics,
  type SortKey,
  type WindowExpr,
} from '@gemline/expr/internal';
import { freeName, sameName } from '../model';
import type { DropPlan, ExtendPlan, FilterPlan, NamedExpr, PlacedExpr, Plan, ProjectPlan } from './plan';

export function columnOf({ name, type }: Field): ColumnExpr {
  return { kind: 'column', name, type };
}

export function literalOf(value: boolean | number | string): LiteralExpr {
  const type = typeof value === 'boolean' ? BOOLEAN : typeof value === 'number' ? INT : STRING;
  return { kind: 'literal', type, value };
}

/** True where the condition is false or null: a plain NOT would lose the rows where it is null. */
export function isNotTrue(condition: Expr, semantics: Semantics): Expr {
  return buildCall('not', [buildCall('coalesce', [condition, literalOf(false)], semantics)], semantics);
}

export function fieldOf({ name, expr }: NamedExpr): Field {
  return { name, type: expr.type };
}

export function namesOf(schema: Schema): string[] {
  return schema.map(({ name }) => name);
}

/** The schema after `withColumn`. */
export function withField(schema: Schema, field: Field): Schema {
  const replaces = (other: Field): boolean => sameName(other.name, field.name);
  return schema.some(replaces) ? schema.map((other) => (replaces(other) ? field : other)) : [...schema, field];
}

/** A `Field` of the input passes through as it is. */
export function project(input: Plan, columns: readonly (NamedExpr | Field)[]): ProjectPlan {
  return {
    kind: 'project',
    input,
    columns: columns.map((column) => ('expr' in column ? column : { name: column.name, expr: columnOf(column) })),
    schema: columns.map((column) => ('expr' in column ? fieldOf(column) : column)),
  };
}

export function extend(input: Plan, columns: readonly NamedExpr[]): ExtendPlan {
  return { kind: 'extend', input, columns, schema: columns.map(fieldOf).reduce(withField, input.schema) };
}

export function drop(input: Plan, names: readonly string[]): DropPlan {
  return { kind: 'drop', input, names, schema: input.schema.filter(({ name }) => !names.includes(name)) };
}

export function filter(input: Plan, condition: PlacedExpr): FilterPlan {
  return { kind: 'filter', input, condition, schema: input.schema };
}

/** Runs `use` with `expr` in a column of its own, then drops that column. Spark allows no window call in a condition. */
export function withHelperColumn(input: Plan, base: string, expr: Expr, use: (plan: Plan, helper: Expr) => Plan): Plan {
  const name = freeName(base, namesOf(input.schema));
  return drop(use(extend(input, [{ name, expr }]), columnOf({ name, type: expr.type })), [name]);
}

const PLAIN_CALL = { kind: 'aggregate', args: [], distinct: false, ignoreNulls: false } as const;

export function rowNumberOver(partitionBy: readonly Expr[], orderBy: readonly SortKey[]): WindowExpr {
  return {
    kind: 'window',
    type: INT,
    call: { ...PLAIN_CALL, name: 'row_number', type: INT },
    spec: { partitionBy, orderBy },
  };
}

export function rowCountOver(partitionBy: readonly Expr[]): WindowExpr {
  return {
    kind: 'window',
    type: BIGINT,
    call: { ...PLAIN_CALL, name: 'count', type: BIGINT },
    spec: { partitionBy, orderBy: [] },
  };
}

import type { GradedCode } from '../diagnostics/codes';
import type { Span } from '../diagnostics/errors';
import type { ColumnExpr, Expr, LiteralExpr, VariableExpr, WindowSpec } from '../tree/expr';
import type { Schema } from '../types/data-type';
import type { Semantics } from '../types/semantics';

/** Where an expression stands, which decides what its aggregate and window calls mean. */
export type Placement =
  /** A condition or a key: neither is allowed. */
  | { readonly kind: 'row'; readonly /** For messages, such as "a Filter". */ name: string }
  /** A projected column: calls with their own OVER clause are allowed. */
  | { readonly kind: 'projection' }
  /** An output of a grouping: a column must be inside an aggregate or part of a key. */
  | { readonly kind: 'aggregate'; readonly groupBy: readonly Expr[]; readonly hasSets?: boolean }
  /** A WindowUse row: each ranking, analytic or aggregate call without OVER is taken over `spec`. */
  | { readonly kind: 'window'; readonly spec: WindowSpec };

export interface NamedValue {
  readonly name: string;
  readonly value: Expr;
}

/** Columns that an expression can read. If the relation has a name, they may also be written as `name.column`. */
export interface Relation {
  readonly name?: string;
  readonly columns: readonly NamedValue[];
  /** The fields that the columns read, where the relation is an input. */
  readonly schema?: Schema;
}

/** Everything that an expression's names and literals resolve against. */
export interface Scope {
  readonly relations: readonly Relation[];
  /** Where a name is looked for when none of the relations has it. */
  readonly parent?: Scope;
  /** Its one relation holds a lambda's parameters, which neither `*` nor an aggregate can read. */
  readonly isLambda?: boolean;
  readonly placement: Placement;
  readonly semantics: Semantics;
  readonly parameters: ReadonlyMap<string, LiteralExpr>;
}

function inputRelation(schema: Schema, side?: ColumnExpr['side']): Relation {
  const columns = schema.map(({ name, type }): NamedValue => ({
    name,
    value: { kind: 'column', name, type, ...(side && { side }) },
  }));
  return { name: side, columns, schema };
}

/** One input, or the two inputs of a join's condition, which are called `left` and `right`. */
export function inputRelations(schema: Schema, rightSchema?: Schema): Relation[] {
  return rightSchema ? [inputRelation(schema, 'left'), inputRelation(rightSchema, 'right')] : [inputRelation(schema)];
}

export function lambdaScope(variables: readonly VariableExpr[], parent: Scope): Scope {
  const columns = variables.map((value) => ({ name: value.name, value }));
  return { ...parent, relations: [{ columns }], parent, isLambda: true };
}

export function outsideLambdas(scope: Scope): Scope {
  return scope.isLambda && scope.parent ? outsideLambdas(scope.parent) : scope;
}

/** The scope and those around it. */
export function nearestFirst(scope: Scope): Scope[] {
  return scope.parent ? [scope, ...nearestFirst(scope.parent)] : [scope];
}

export function columnsOf({ relations }: Scope): NamedValue[] {
  return relations.flatMap(({ columns }) => columns);
}

export type Problem = Exclude<GradedCode, { severity: 'info' }> & { readonly message: string; readonly span?: Span };

/** `expr` is absent exactly when a problem is an error. */
export interface Resolution {
  readonly expr?: Expr;
  readonly problems: readonly Problem[];
}

import type { Span } from '../diagnostics/errors';
import type { DataType } from '../types/data-type';
import type { Value } from '../values/value';

interface Node {
  readonly type: DataType;
  /** Where the user wrote it. Absent on nodes that lowering adds. */
  readonly span?: Span;
}

export interface LiteralExpr extends Node {
  readonly kind: 'literal';
  readonly value: Value;
}

export interface ColumnExpr extends Node {
  readonly kind: 'column';
  /** Spelled exactly as in the input's schema. */
  readonly name: string;
  /** Only in a join's condition. */
  readonly side?: 'left' | 'right';
}

/** `:name`, a pipeline parameter. The preview uses `value`, its default. */
export interface ParameterExpr extends Node {
  readonly kind: 'parameter';
  readonly name: string;
  readonly value: Value;
}

export interface CastExpr extends Node {
  readonly kind: 'cast';
  readonly operand: Expr;
  /** Spark adds an `implicit` cast by itself, so printers leave it out. */
  readonly mode: 'cast' | 'try' | 'implicit';
}

/**
 * A scalar function of the catalog, by the lower-case name that the user called it by. Operators are functions too:
 * `+ - * / % div & | ^ ~ << >> >>> = != < <= > >= <=> and or not`, `negative`, `positive`, `isnull`, `isnotnull`,
 * `like`, `ilike`, `rlike`, `concat` (for `||`), `in` (value, then the list), `between` (value, low, high) and `[]`.
 */
export interface CallExpr extends Node {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Expr[];
}

export interface CaseExpr extends Node {
  readonly kind: 'case';
  readonly branches: readonly { readonly when: Expr; readonly then: Expr }[];
  readonly otherwise?: Expr;
}

/** A field of a struct, or of every struct in an array. */
export interface FieldExpr extends Node {
  readonly kind: 'field';
  readonly operand: Expr;
  readonly name: string;
  readonly index: number;
}

/** Its type is its body's. */
export interface LambdaExpr extends Node {
  readonly kind: 'lambda';
  readonly parameters: readonly VariableExpr[];
  readonly body: Expr;
}

export interface VariableExpr extends Node {
  readonly kind: 'variable';
  readonly name: string;
}

/** A call that reads many rows: an aggregate, or a ranking or analytic function inside a `WindowExpr`. */
export interface AggregateExpr extends Node {
  readonly kind: 'aggregate';
  readonly name: string;
  /** Empty for `count(*)`. */
  readonly args: readonly Expr[];
  readonly distinct: boolean;
  /** From `IGNORE NULLS`, or from the boolean argument that means the same, which is then not in `args`. */
  readonly ignoreNulls: boolean;
  readonly filter?: Expr;
  /** Set when only Spark can compute it, as on an `OpaqueExpr`. The name may then be missing from the catalog. */
  readonly reason?: string;
  /** Only with a `reason`: `WITHIN GROUP (ORDER BY ...)`. */
  readonly withinGroup?: readonly SortKey[];
}

export interface WindowExpr extends Node {
  readonly kind: 'window';
  readonly call: AggregateExpr;
  readonly spec: WindowSpec;
}

/** A call that only Spark can compute, such as a UDF. It exports as SQL and is not previewed. */
export interface OpaqueExpr extends Node {
  readonly kind: 'opaque';
  readonly name: string;
  readonly args: readonly Expr[];
  /** Why it is not previewed, as a sentence for the user. */
  readonly reason: string;
}

/** A resolved, typed expression, with every coercion written out as a cast. */
export type Expr =
  | LiteralExpr
  | ColumnExpr
  | ParameterExpr
  | CastExpr
  | CallExpr
  | CaseExpr
  | FieldExpr
  | LambdaExpr
  | VariableExpr
  | AggregateExpr
  | WindowExpr
  | OpaqueExpr;

export interface SortKey {
  readonly expr: Expr;
  readonly direction: 'asc' | 'desc';
  readonly nulls: 'first' | 'last';
}

export type FrameBound =
  | { readonly kind: 'unboundedPreceding' | 'currentRow' | 'unboundedFollowing' }
  /** The offset is folded, with the type that the user wrote. It may be negative. */
  | { readonly kind: 'preceding' | 'following'; readonly offset: LiteralExpr };

export interface Frame {
  readonly type: 'rows' | 'range';
  readonly start: FrameBound;
  readonly end: FrameBound;
}

export interface WindowSpec {
  readonly partitionBy: readonly Expr[];
  readonly orderBy: readonly SortKey[];
  /** Absent for Spark's default. */
  readonly frame?: Frame;
}

import type { Expr, LiteralExpr, Schema, SortKey, Value } from '@gemline/expr';
import type { ConfigPath } from '../model';
import type { ReadSpec, WriteSpec } from './io';

/** An expression with the config field that it came from, so that a failure on data can point there. */
export interface PlacedExpr {
  readonly expr: Expr;
  readonly path?: ConfigPath;
}

export interface NamedExpr extends PlacedExpr {
  readonly name: string;
}

interface Operation {
  /** The columns that it gives. */
  readonly schema: Schema;
}

interface Unary extends Operation {
  readonly input: Plan;
}

/** What arrives at one of the gem's ports. */
export interface InputPlan extends Operation {
  readonly kind: 'input';
  readonly port: number;
}

export interface ValuesPlan extends Operation {
  readonly kind: 'values';
  readonly rows: readonly (readonly Value[])[];
}

/** In the preview, the sample that was loaded for this gem. */
export interface ScanPlan extends Operation {
  readonly kind: 'scan';
  readonly read: ReadSpec;
}

/** `select`. Its expressions may hold window calls. */
export interface ProjectPlan extends Unary {
  readonly kind: 'project';
  readonly columns: readonly NamedExpr[];
}

/**
 * `withColumns`: every expression reads the input, a name that exists (in any case) is replaced in place, and the
 * others are appended. Its expressions may hold window calls.
 */
export interface ExtendPlan extends Unary {
  readonly kind: 'extend';
  readonly columns: readonly NamedExpr[];
}

export interface DropPlan extends Unary {
  readonly kind: 'drop';
  readonly names: readonly string[];
}

export interface RenamePlan extends Unary {
  readonly kind: 'rename';
  readonly from: string;
  readonly to: string;
}

export interface FilterPlan extends Unary {
  readonly kind: 'filter';
  readonly condition: PlacedExpr;
}

/** Stops the job with `message` if `violation` is true for any row. Otherwise it gives its input. */
export interface AssertPlan extends Unary {
  readonly kind: 'assert';
  readonly violation: PlacedExpr;
  readonly message: string;
}

export interface SortPlan extends Unary {
  readonly kind: 'sort';
  readonly keys: readonly SortKey[];
}

export interface LimitPlan extends Unary {
  readonly kind: 'limit';
  readonly count: number;
  /** The rows to skip first. */
  readonly offset?: number;
}

/** Gives the keys, then the aggregates; with a pivot, the aggregates once for each of its values. */
export interface AggregatePlan extends Unary {
  readonly kind: 'aggregate';
  readonly groupBy: readonly NamedExpr[];
  readonly aggregates: readonly NamedExpr[];
  /** With subtotals, the rows are grouped by each set of keys in turn. The keys are then plain columns. */
  readonly subtotals?: { readonly type: 'rollup' | 'cube' | 'sets'; readonly sets: readonly (readonly string[])[] };
  readonly pivot?: { readonly column: Expr; readonly values: readonly LiteralExpr[] };
}

/** `dropDuplicates`: any one row for each value of `keys`, or `distinct` without them. */
export interface DistinctPlan extends Unary {
  readonly kind: 'distinct';
  readonly keys?: readonly string[];
}

export type JoinType = 'inner' | 'left' | 'right' | 'full' | 'semi' | 'anti' | 'cross';

/** `condition` and `columns` read columns that carry a `side`. Semi and anti joins give left columns only. */
export interface JoinPlan extends Operation {
  readonly kind: 'join';
  readonly type: JoinType;
  readonly left: Plan;
  readonly right: Plan;
  readonly condition?: PlacedExpr;
  /** How many of the condition's first terms are the gem's keys, which are computed for every row of their input. */
  readonly keyCount?: number;
  readonly columns: readonly NamedExpr[];
  readonly broadcast?: 'left' | 'right';
}

/**
 * Inputs are matched by position, or by name when `byName` is set, where a missing column or field is null. Each is
 * cast to `schema`, as Spark widens them by itself. `union` keeps duplicates.
 */
export interface SetOperationPlan extends Operation {
  readonly kind: 'setOperation';
  readonly operation: 'union' | 'intersect' | 'intersectAll' | 'except' | 'exceptAll';
  readonly inputs: readonly Plan[];
  readonly byName: boolean;
}

/** `explode`: appends `names`, which are the position if asked for, then an array's element or a map's key and value. */
export interface GeneratePlan extends Unary {
  readonly kind: 'generate';
  readonly collection: PlacedExpr;
  readonly names: readonly string[];
  readonly outer: boolean;
  readonly position: boolean;
}

/** Gives `ids`, then each of `values` as a row of name and value, nulls included. */
export interface UnpivotPlan extends Unary {
  readonly kind: 'unpivot';
  readonly ids: readonly string[];
  readonly values: readonly string[];
  readonly nameColumn: string;
  readonly valueColumn: string;
}

/** Moves rows between tasks and changes none of them. */
export interface RepartitionPlan extends Unary {
  readonly kind: 'repartition';
  readonly method: 'hash' | 'range' | 'coalesce';
  readonly count?: number;
  readonly keys: readonly Expr[];
}

export interface SamplePlan extends Unary {
  readonly kind: 'sample';
  readonly fraction: number;
  readonly seed: number;
}

/** The body of the gem's function, as the user wrote it. It is never previewed. */
export interface ScriptPlan extends Operation {
  readonly kind: 'script';
  readonly python: string;
  readonly scala: string;
}

/** A query that the job hands to Spark as text. */
export interface SqlPlan extends Operation {
  readonly kind: 'sql';
  readonly query: string;
  /** The names by which it reads the gem's inputs. */
  readonly views: readonly { readonly name: string; readonly port: number }[];
  /** The same query as operations, for the preview. Absent if it has no translation. */
  readonly translation?: Plan;
  /** Spark would name the columns otherwise than `schema` does. */
  readonly needsNames: boolean;
}

/** The preview shows its input and writes nothing. */
export interface WritePlan extends Unary {
  readonly kind: 'write';
  readonly write: WriteSpec;
}

/** What one output of a gem computes. The preview runs it and the code generator prints it. */
export type Plan =
  | InputPlan
  | ValuesPlan
  | ScanPlan
  | ProjectPlan
  | ExtendPlan
  | DropPlan
  | RenamePlan
  | FilterPlan
  | AssertPlan
  | SortPlan
  | LimitPlan
  | AggregatePlan
  | DistinctPlan
  | JoinPlan
  | SetOperationPlan
  | GeneratePlan
  | UnpivotPlan
  | RepartitionPlan
  | SamplePlan
  | ScriptPlan
  | SqlPlan
  | WritePlan;

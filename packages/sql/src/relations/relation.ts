import type { Expr, Schema, SortKey, Span, WindowExpr } from '@gemline/expr/internal';
import type { JoinType } from '../syntax/query-ast';
import type { Column, Computed } from './columns';

export type Cell = null | boolean | number | string;

/** A gem that exists already. */
export interface Upstream {
  readonly ref: string;
  readonly schema: Schema;
}

/** A CTE, which becomes gems once, however often it is read. */
export interface Definition {
  readonly name: string;
  readonly query: Query;
  readonly span: Span;
}

export interface Join {
  readonly kind: 'join';
  readonly type: JoinType;
  readonly left: Relation;
  readonly right: Relation;
  readonly terms: readonly Expr[];
}

export interface Aggregate {
  readonly kind: 'aggregate';
  readonly input: Relation;
  readonly keys: readonly Computed[];
  readonly aggregates: readonly Computed[];
  /** Each by the positions of its keys. */
  readonly sets?: readonly (readonly number[])[];
  /** `columns` has, for each value, a column for each aggregate. */
  readonly pivot?: { readonly expr: Expr; readonly values: readonly Cell[]; readonly columns: readonly Column[] };
}

/**
 * What a query computes, with names resolved and no subquery left in an expression. Only an aggregate, a set operation
 * and an unpivot hide the columns of their input.
 */
export type Relation =
  | Join
  | Aggregate
  | {
      readonly kind: 'read';
      readonly source: Upstream | Definition;
      readonly columns: readonly Column[];
      readonly name: string;
      readonly span?: Span;
      /** The table has more columns, which are not known. */
      readonly isOpen?: boolean;
    }
  | {
      readonly kind: 'values';
      readonly columns: readonly Column[];
      readonly rows: readonly (readonly Cell[])[];
      readonly span?: Span;
    }
  | {
      readonly kind: 'sequence';
      readonly column: Column;
      readonly start: bigint;
      readonly stop: bigint;
      readonly step: bigint;
    }
  | {
      readonly kind: 'setOperation';
      readonly operation: 'union' | 'intersect' | 'except';
      readonly isDistinct: boolean;
      readonly inputs: readonly Query[];
      readonly columns: readonly Column[];
    }
  | ({ readonly input: Relation } & (
      | { readonly kind: 'extend'; readonly outputs: readonly Computed[] }
      | { readonly kind: 'window'; readonly outputs: readonly Computed<WindowExpr>[] }
      | { readonly kind: 'filter'; readonly terms: readonly Expr[] }
      /** Stops the job unless the condition holds for every row. */
      | { readonly kind: 'check'; readonly condition: Expr }
      | { readonly kind: 'sort'; readonly keys: readonly SortKey[] }
      | { readonly kind: 'limit'; readonly count?: number; readonly offset: number }
      | { readonly kind: 'sample'; readonly fraction: number; readonly seed: number }
      | { readonly kind: 'repartition'; readonly keys: readonly Expr[] }
      | {
          readonly kind: 'generate';
          readonly collection: Expr;
          readonly columns: readonly Column[];
          readonly isOuter: boolean;
          readonly hasPosition: boolean;
        }
      | {
          readonly kind: 'unpivot';
          readonly ids: readonly Column[];
          readonly values: readonly Computed[];
          readonly columns: readonly [name: Column, value: Column];
        }
      /** Changes nothing. No condition moves past it, and its last gem gets the name. With `columns`, only they are read below. */
      | { readonly kind: 'named'; readonly name?: string; readonly columns?: readonly Column[] }
    ));

export type RelationOf<Kind extends Relation['kind']> = Extract<Relation, { kind: Kind }>;

export interface Query {
  readonly relation: Relation;
  /** Their labels are the names that the query gives them. */
  readonly columns: readonly Column[];
}

export function filtered(input: Relation, terms: readonly Expr[]): Relation {
  return terms.length === 0 ? input : { kind: 'filter', input, terms };
}

export function extended(input: Relation, outputs: readonly Computed[]): Relation {
  return outputs.length === 0 ? input : { kind: 'extend', input, outputs };
}

export function joined(type: JoinType, left: Relation, right: Relation, terms: readonly Expr[] = []): Join {
  return { kind: 'join', type, left, right, terms };
}

export function grouped(input: Relation, keys: readonly Computed[], aggregates: readonly Computed[] = []): Aggregate {
  return { kind: 'aggregate', input, keys, aggregates };
}

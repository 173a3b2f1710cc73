import type { Ast, CallAst, OrderKeyAst, OverAst, Span } from '@gemline/expr/internal';

export interface AliasAst {
  readonly name?: string;
  readonly columns?: readonly string[];
}

export interface SelectItem {
  readonly value: Ast;
  /** Several for a function that gives several columns. */
  readonly names?: readonly string[];
}

export type JoinType = 'inner' | 'left' | 'right' | 'full' | 'semi' | 'anti';

export interface JoinAst {
  readonly kind: 'join';
  readonly type: JoinType;
  readonly left: RelationAst;
  readonly right: RelationAst;
  readonly isNatural?: boolean;
  readonly on?: Ast;
  readonly using?: readonly string[];
  readonly span: Span;
}

export interface TableAst {
  readonly kind: 'table';
  readonly parts: readonly string[];
  readonly hasAlias?: boolean;
  readonly span: Span;
}

export type RelationAst =
  | JoinAst
  | TableAst
  | ({ readonly span: Span } & (
      | { readonly kind: 'query'; readonly query: QueryAst }
      | { readonly kind: 'values'; readonly rows: readonly Ast[] }
      | { readonly kind: 'function'; readonly call: CallAst }
      | { readonly kind: 'aliased'; readonly input: RelationAst; readonly alias: AliasAst }
      | { readonly kind: 'lateral'; readonly input: RelationAst }
      | {
          readonly kind: 'lateralView';
          readonly input: RelationAst;
          readonly call: CallAst;
          readonly isOuter: boolean;
          readonly alias: AliasAst;
        }
      | {
          readonly kind: 'sample';
          readonly input: RelationAst;
          readonly size: Ast;
          readonly unit: 'rows' | 'percent';
          readonly seed?: Ast;
        }
      | {
          readonly kind: 'pivot';
          readonly input: RelationAst;
          readonly aggregates: readonly SelectItem[];
          readonly columns: readonly Ast[];
          readonly values: readonly SelectItem[];
        }
      | {
          readonly kind: 'unpivot';
          readonly input: RelationAst;
          readonly keepsNulls: boolean;
          readonly valueColumns: readonly string[];
          readonly nameColumn: string;
          readonly groups: readonly { readonly columns: readonly Ast[]; readonly label?: string }[];
        }
    ));

export type RelationAstOf<Kind extends RelationAst['kind']> = Extract<RelationAst, { kind: Kind }>;

export interface GroupByAst {
  /** In the order in which they first appear. */
  readonly keys: readonly Ast[];
  /** With ROLLUP, CUBE or GROUPING SETS: each set, of members of `keys`. */
  readonly sets?: readonly (readonly Ast[])[];
}

export interface SelectAst {
  readonly kind: 'select';
  readonly isDistinct: boolean;
  readonly items: readonly SelectItem[];
  readonly from?: RelationAst;
  readonly where?: Ast;
  readonly groupBy?: GroupByAst;
  readonly having?: Ast;
  readonly windows: ReadonlyMap<string, OverAst>;
  readonly qualify?: Ast;
  readonly span: Span;
}

export interface SetOperationAst {
  readonly kind: 'setOperation';
  readonly operation: 'union' | 'intersect' | 'except';
  readonly isDistinct: boolean;
  readonly left: BodyAst;
  readonly right: BodyAst;
  readonly span: Span;
}

export type BodyAst = SelectAst | SetOperationAst | QueryAst;

export interface CteAst {
  readonly name: string;
  readonly columns?: readonly string[];
  readonly query: QueryAst;
  readonly span: Span;
}

export interface QueryAst {
  readonly kind: 'query';
  readonly ctes: readonly CteAst[];
  readonly body: BodyAst;
  readonly distributeBy: readonly Ast[];
  readonly orderBy: readonly OrderKeyAst[];
  readonly limit?: Ast;
  readonly offset?: Ast;
}

/**
 * The parts of a query that stand inside expressions are calls with a name that no function can have. What they carry
 * goes with them when the expression's parser copies them.
 */
export interface SubqueryAst extends CallAst {
  readonly name: '(subquery)';
  /** With `in`, the one argument is the value that is looked for. */
  readonly form: 'scalar' | 'exists' | 'in';
  readonly query: QueryAst;
  /** Equal for subqueries that are written alike. */
  readonly spelling: string;
}

export function isSubqueryAst(ast: Ast): ast is SubqueryAst {
  return ast.kind === 'call' && ast.name === '(subquery)';
}

/** `OVER w`. */
export interface NamedOverAst extends OverAst {
  readonly windowName?: string;
}

export type StarAst = Extract<Ast, { kind: 'star' }> & { readonly except?: readonly Ast[] };

import type { Span } from '../diagnostics/errors';
import type { LiteralExpr } from '../tree/expr';
import type { DataType } from '../types/data-type';

export interface OrderKeyAst {
  readonly value: Ast;
  readonly direction: 'asc' | 'desc';
  readonly nulls?: 'first' | 'last';
}

export type BoundAst = { readonly span: Span } & (
  | { readonly kind: 'unboundedPreceding' | 'currentRow' | 'unboundedFollowing' }
  | { readonly kind: 'preceding' | 'following'; readonly offset: Ast }
);

export interface FrameAst {
  readonly type: 'rows' | 'range';
  readonly start: BoundAst;
  readonly end: BoundAst;
}

export interface OverAst {
  readonly partitionBy: readonly Ast[];
  readonly orderBy: readonly OrderKeyAst[];
  readonly frame?: FrameAst;
  /** From the word OVER to its closing bracket. */
  readonly span: Span;
}

/** A function or an operator, by its name in the catalog. */
export interface CallAst {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Ast[];
  readonly distinct?: boolean;
  readonly nulls?: 'ignore' | 'respect';
  readonly withinGroup?: readonly OrderKeyAst[];
  readonly filter?: Ast;
  readonly over?: OverAst;
  readonly span: Span;
}

type DatetimeKeyword = 'date' | 'timestamp' | 'timestamp_ltz' | 'timestamp_ntz';

/** An expression as written, before its names and types are known. */
export type Ast =
  | CallAst
  | ({ readonly span: Span } & (
      | { readonly kind: 'literal'; readonly literal: LiteralExpr }
      /** Its value depends on the pipeline's time zone. */
      | { readonly kind: 'datetime'; readonly keyword: DatetimeKeyword; readonly text: string }
      | { readonly kind: 'name'; readonly name: string; readonly nameSpan: Span }
      | { readonly kind: 'member'; readonly operand: Ast; readonly name: string; readonly nameSpan: Span }
      /** `*`, or with an operand `buyer.*`. */
      | { readonly kind: 'star'; readonly operand?: Ast }
      | { readonly kind: 'parameter'; readonly name: string }
      | { readonly kind: 'alias'; readonly operand: Ast; readonly name: string }
      | { readonly kind: 'cast'; readonly operand: Ast; readonly type: DataType; readonly mode: 'cast' | 'try' }
      | { readonly kind: 'case'; readonly branches: readonly { when: Ast; then: Ast }[]; readonly otherwise?: Ast }
      | { readonly kind: 'lambda'; readonly parameters: readonly string[]; readonly body: Ast }
    ));

export type AstOf<Kind extends Ast['kind']> = Extract<Ast, { kind: Kind }>;

export function callAst(name: string, args: readonly Ast[], span: Span): CallAst {
  return { kind: 'call', name, args, span };
}

export function literalAst(type: DataType, value: LiteralExpr['value'], span: Span): Ast {
  return { kind: 'literal', literal: { kind: 'literal', type, value }, span };
}

function partsOfCall({ args, filter, withinGroup = [], over }: CallAst): (Ast | undefined)[] {
  const keys = [...withinGroup, ...(over?.orderBy ?? [])].map((key) => key.value);
  const bounds = over?.frame ? [over.frame.start, over.frame.end] : [];
  const offsets = bounds.map((bound) => ('offset' in bound ? bound.offset : undefined));
  return [...args, filter, ...(over?.partitionBy ?? []), ...keys, ...offsets];
}

export function astChildren(ast: Ast): Ast[] {
  if (ast.kind === 'call') return partsOfCall(ast).filter((part) => part !== undefined);
  if (ast.kind === 'lambda') return [ast.body];
  if (ast.kind !== 'case') return 'operand' in ast && ast.operand ? [ast.operand] : [];
  return [...ast.branches.flatMap(({ when, then }) => [when, then]), ...(ast.otherwise ? [ast.otherwise] : [])];
}

import type { GradedCode } from './diagnostics/codes';
import type { Span } from './errors';
import type { Expr, LiteralExpr, WindowSpec } from './expr';
import type { Schema } from './types/data-type';
import type { SparkVersion } from './types/semantics';

/** Where an expression stands, which decides what its aggregate and window calls mean. */
export type Placement =
  /** A condition or a key: neither is allowed. */
  | { readonly kind: 'row'; readonly /** For messages, such as "a Filter". */ name: string }
  /** A projected column: calls with their own OVER clause are allowed. */
  | { readonly kind: 'projection' }
  /** An output of a grouping: a column must be inside an aggregate or part of a key. */
  | { readonly kind: 'aggregate'; readonly groupBy: readonly Expr[] }
  /** A WindowUse row: each ranking, analytic or aggregate call without OVER is taken over `spec`. */
  | { readonly kind: 'window'; readonly spec: WindowSpec };

/** Everything that an expression's names and literals resolve against. */
export interface Scope {
  readonly schema: Schema;
  /** In a join's condition, the right input. Columns may then be qualified as `left.x` and `right.x`. */
  readonly rightSchema?: Schema;
  readonly placement: Placement;
  readonly timeZone: string;
  readonly sparkVersion: SparkVersion;
  readonly parameters: ReadonlyMap<string, LiteralExpr>;
}

export type Problem = Exclude<GradedCode, { severity: 'info' }> & { readonly message: string; readonly span?: Span };

/** `expr` is absent exactly when a problem is an error. */
export interface Resolution {
  readonly expr?: Expr;
  readonly problems: readonly Problem[];
}

import type { Span } from '../diagnostics/errors';
import type { Ast } from '../syntax/ast';
import type { Expr } from '../tree/expr';
import type { Problem, Scope } from './scope';

/** What is in reach at one place in an expression. */
export interface Resolver {
  readonly scope: Scope;
  /** The kind of call whose arguments these are, when it reads many rows. */
  readonly enclosing?: 'aggregate' | 'window';
  /** Shared by the whole expression. */
  readonly warnings: Problem[];
  resolve(this: Resolver, ast: Ast): Expr;
}

export function warnUnsupported({ warnings }: Resolver, message: string, span: Span): void {
  if (warnings.some((warning) => warning.message === message)) return;
  warnings.push({ severity: 'warning', code: 'preview-unsupported', message, span });
}

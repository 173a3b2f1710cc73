import { descendantsOf, type Expr, type Schema, type Span, type WindowExpr, type WindowSpec } from '@gemline/expr';
import type { ConfigPath } from '../../../diagnostic';
import { findCalls } from '../../../edit/edit-expression';
import type { Gem } from '../../../file/pipeline';
import type { NamedExpr } from '../../../plan/plan';
import type { ExplicitFrame } from '../frames';

/** A window call that the user wrote. */
export interface SiteCall extends WindowExpr {
  readonly span: Span;
}

/** The calls of one column that share a window. */
export interface WindowCalls {
  readonly column: NamedExpr;
  readonly spec: WindowSpec;
  readonly calls: readonly SiteCall[];
}

/**
 * Those calls, and the ways to change their window where it is written: in a gem's tabs or in OVER clauses. Each change
 * gives the gems of a fix, and alters no other call's answer but by a new partition.
 */
export interface WindowSite extends WindowCalls {
  /** The columns that a new key can be chosen from. */
  readonly keyChoices: Schema;
  readonly partitionPlace: { readonly path?: ConfigPath; readonly span?: Span };
  withFrame(calls: readonly SiteCall[], frame: ExplicitFrame): Gem[];
  /** Undefined when a call beside them refuses an order. */
  withOrder(calls: readonly SiteCall[], key: string): Gem[] | undefined;
  withPartition(key: string): Gem[];
  reversed(): Gem[];
}

/** The window calls in `expr`, each with the place in `text` of its OVER clause if it has its own. */
export function siteCalls(expr: Expr, text: string): { call: SiteCall; clause?: Span }[] {
  const calls = descendantsOf(expr).filter((node): node is SiteCall => node.kind === 'window' && !!node.span);
  if (calls.length === 0) return [];
  const clauses = new Map(findCalls(text, ({ over }) => !!over).map(({ span, over }) => [span.start, over?.span]));
  return calls.map((call) => ({ call, clause: clauses.get(call.span.start) }));
}

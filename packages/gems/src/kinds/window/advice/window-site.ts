import type { Schema, Span, WindowSpec } from '@gemline/expr';
import type { ConfigPath, Gem } from '../../../model';
import type { NamedExpr } from '../../../plan';
import type { ExplicitFrame } from '../spec/frames';
import type { WrittenWindowCall } from '../spec/over-clause';

/** The calls of one column that share a window. */
export interface WindowCalls {
  readonly column: NamedExpr;
  readonly spec: WindowSpec;
  readonly calls: readonly WrittenWindowCall[];
}

/**
 * Those calls, and the ways to change their window where it is written: in a gem's tabs or in OVER clauses. Each change
 * gives the gems of a fix, and alters no other call's answer but by a new partition.
 */
export interface WindowSite extends WindowCalls {
  /** The columns that a new key can be chosen from. */
  readonly keyChoices: Schema;
  readonly partitionPlace: { readonly path?: ConfigPath; readonly span?: Span };
  withFrame(calls: readonly WrittenWindowCall[], frame: ExplicitFrame): Gem[];
  /** Undefined when a call beside them refuses an order. */
  withOrder(calls: readonly WrittenWindowCall[], key: string): Gem[] | undefined;
  withPartition(key: string): Gem[];
  reversed(): Gem[];
}

import { descendantsOf, splitOverClauses, type Span, type WindowExpr } from '@gemline/expr';
import {
  findCalls,
  pathKey,
  textAt,
  valueAt,
  withTextEdits,
  type ConfigPath,
  type Gem,
  type TextEdit,
} from '../../../model';
import type { PlacedExpr } from '../../../plan';
import { frameSql } from './describe-frame';
import type { WindowConfig } from './window-config';

/** An OVER clause, with its parts as the tabs would hold them, and its place in a gem's config. */
export interface OverClause extends Omit<WindowConfig, 'windowUse'> {
  readonly path: ConfigPath;
  readonly span: Span;
}

/** A window call that the user wrote. */
export interface WrittenWindowCall extends WindowExpr {
  readonly span: Span;
}

/** The window calls that the user wrote in one field of `gem`, each with its OVER clause if it has its own. */
export function writtenWindowCalls(
  gem: Gem,
  { expr, path }: PlacedExpr,
): Map<WrittenWindowCall, OverClause | undefined> {
  const calls = descendantsOf(expr).filter((node): node is WrittenWindowCall => node.kind === 'window' && !!node.span);
  if (!path || calls.length === 0) return new Map();
  const text = valueAt(gem.config, path) as string;
  const clauses = new Map<number, OverClause>();
  for (const { span, over } of findCalls(text, (call) => call.over !== undefined)) {
    const { partitionBy = [], orderBy = [], frame } = splitOverClauses(textAt(text, span)) ?? {};
    if (over) clauses.set(span.start, { partitionBy, orderBy, frame, path, span: over.span });
  }
  return new Map(calls.map((call) => [call, clauses.get(call.span.start)]));
}

/** Writes the clause at its place. */
export function clauseEdit({ partitionBy, orderBy, frame, span }: OverClause): TextEdit {
  const keys = orderBy.map(
    ({ expression, direction, nulls }) =>
      expression + (direction === 'desc' ? ' DESC' : '') + (nulls ? ` NULLS ${nulls.toUpperCase()}` : ''),
  );
  const parts = [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.join(', ')}`,
    keys.length > 0 && `ORDER BY ${keys.join(', ')}`,
    frame && frame.type !== 'default' && frameSql(frame),
  ];
  return { span, text: `OVER (${parts.filter(Boolean).join(' ')})` };
}

/** The gem with changed copies of its clauses written back. */
export function withOverClauses(gem: Gem, clauses: readonly OverClause[]): Gem {
  const paths = new Map(clauses.map(({ path }) => [pathKey(path), path]));
  return [...paths].reduce((changed, [key, path]) => {
    const edits = clauses.filter((clause) => pathKey(clause.path) === key).map(clauseEdit);
    return withTextEdits(changed, path, edits);
  }, gem);
}

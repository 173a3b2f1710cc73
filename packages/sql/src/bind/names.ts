import { AnalysisError, didYouMean, quoteName, sameName, type Expr, type Span } from '@gemline/expr/internal';
import type { Column } from '../relations/columns';
import type { Relation } from '../relations/relation';
import { Untranslatable } from '../syntax/problems';

/** A column as a query can name it. */
export interface Named {
  readonly name: string;
  readonly column: Column;
  /** The table's name or alias. */
  readonly qualifier: readonly string[];
  /** A key of USING that `*` leaves out. */
  readonly isHidden?: boolean;
}

/** A table whose columns are known only from what the script reads. */
interface OpenTable {
  readonly qualifier: readonly string[];
  /** Adds the column and throws `ColumnLearned`. */
  learn(name: string): never;
}

/** The statement must be bound again, now that a table has one more column. */
export class ColumnLearned extends Error {}

/** A FROM clause, or a part of one. */
export interface From {
  readonly relation: Relation;
  readonly names: readonly Named[];
  readonly open: readonly OpenTable[];
}

export function visible({ names }: From): Named[] {
  return names.filter(({ isHidden }) => !isHidden);
}

/** `orders` names the table `shop.orders` too. */
export function isQualifiedBy({ qualifier }: Pick<Named, 'qualifier'>, path: readonly string[]): boolean {
  const extra = qualifier.length - path.length;
  return extra >= 0 && path.every((part, index) => sameName(part, qualifier[extra + index]));
}

export function ambiguous(name: string, span: Span, advice = 'Give one of them another alias.'): AnalysisError {
  return new AnalysisError('ambiguous-column', `Two columns are called ${quoteName(name)}. ${advice}`, span);
}

/** With an empty `path`, the name stands alone. */
export function findColumn(from: From, path: readonly string[], name: string, span: Span): Expr | undefined {
  const all = from.names.filter((named) => sameName(named.name, name) && isQualifiedBy(named, path));
  const shown = all.filter(({ isHidden }) => !isHidden);
  const [first, second] = shown.length > 0 ? shown : all;
  if (!second) return first && { ...first.column, span };
  const choices = [first, second].map(({ qualifier }) => [...qualifier.slice(-1), name].map(quoteName).join('.'));
  throw ambiguous(name, span, choices[0] === choices[1] ? undefined : `Write ${choices.join(' or ')}.`);
}

/** Gives the column to the one open table that can have it, if there is any. */
export function learnColumn({ open }: From, path: readonly string[], name: string, span: Span): void {
  const [table, other] = open.filter((candidate) => isQualifiedBy(candidate, path));
  if (other) throw new Untranslatable(`The name ${name}, which may be of any table whose columns are unknown,`, span);
  table?.learn(name);
}

export function requireKnownColumns({ open }: Pick<From, 'open'>, what: string, span: Span): void {
  if (open.length > 0) throw new Untranslatable(`${what} over a table whose columns are unknown`, span);
}

const NAMES_LISTED = 20;

export function unknownColumn(written: readonly string[], candidates: readonly Named[], span: Span): AnalysisError {
  const names = [...new Set(candidates.map(({ name }) => name))];
  const more = names.length > NAMES_LISTED ? ` and ${names.length - NAMES_LISTED} more` : '';
  const list =
    names.length > 0 ? ` The columns are ${names.slice(0, NAMES_LISTED).map(quoteName).join(', ')}${more}.` : '';
  const hint = didYouMean(written[written.length - 1], names, quoteName);
  return new AnalysisError(
    'unknown-column',
    `There is no column ${written.map(quoteName).join('.')}.${hint}${list}`,
    span,
  );
}

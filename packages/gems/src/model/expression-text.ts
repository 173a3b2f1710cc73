import { astChildren, columnReferences, quoteName, tryParseExpression, type Ast, type Span } from '@gemline/expr';
import { sameName } from './names';

export type WrittenCall = Extract<Ast, { kind: 'call' }>;

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export function textAt(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}

/** The edits do not overlap, but one may be given twice: `CASE x WHEN` repeats its subject. */
export function withEdits(text: string, edits: readonly TextEdit[]): string {
  return [...new Map(edits.map((edit) => [edit.span.start, edit])).values()]
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce((result, edit) => result.slice(0, edit.span.start) + edit.text + result.slice(edit.span.end), text);
}

/** The outermost calls that `matches` accepts, and none if the text does not parse. */
export function findCalls(text: string, matches: (call: WrittenCall) => boolean): WrittenCall[] {
  const search = (ast: Ast): WrittenCall[] =>
    ast.kind === 'call' && matches(ast) ? [ast] : astChildren(ast).flatMap(search);
  const root = tryParseExpression(text);
  return root ? search(root) : [];
}

export function replaceNames(text: string, spans: readonly Span[], name: string): string {
  return withEdits(
    text,
    spans.map((span) => ({ span, text: quoteName(name) })),
  );
}

/** Renames a column where an expression reads it, and not inside strings or other names. */
export function renameInExpression(text: string, from: string, to: string): string {
  const spans = columnReferences(text)
    .filter(({ name }) => sameName(name, from))
    .map(({ span }) => span);
  return replaceNames(text, spans, to);
}

import { columnReferences, quoteName, type Span } from '@gemline/expr';
import { sameName } from '../names';

export function replaceNames(text: string, spans: readonly Span[], name: string): string {
  return spans
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end }) => result.slice(0, start) + quoteName(name) + result.slice(end), text);
}

/** Renames a column where an expression reads it, and not inside strings or other names. */
export function renameInExpression(text: string, from: string, to: string): string {
  const spans = columnReferences(text)
    .filter(({ name }) => sameName(name, from))
    .map(({ span }) => span);
  return replaceNames(text, spans, to);
}

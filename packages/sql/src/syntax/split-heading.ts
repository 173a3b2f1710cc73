import type { Span, Token } from '@gemline/expr/internal';
import { statementTokens } from './parse-query';
import { parseHeading, type Heading } from './parse-statement';
import type { StatementText } from './split-script';

/** A query's tokens, and the stretch between WITH and SELECT that an INSERT takes up, if it stands there. */
export interface QueryText extends StatementText {
  readonly gap?: Span;
}

export function splitHeading({ tokens, span }: StatementText): { heading: Heading; query: QueryText } {
  let depth = 0;
  const isInsert = ({ text }: Token, index: number): boolean => {
    depth += Number(text === '(') - Number(text === ')');
    return depth === 0 && /^insert$/i.test(text) && /^(?:into|overwrite)$/i.test(tokens[index + 1].text);
  };
  const isAfterQuery = /^(?:with|from)$/i.test(tokens[0].text);
  const first = isAfterQuery ? Math.max(tokens.findIndex(isInsert), 0) : 0;
  if (first > 0 && /^from$/i.test(tokens[0].text)) return { heading: { kind: 'other' }, query: { tokens, span } };
  const stream = statementTokens(tokens.slice(first));
  const heading = parseHeading(stream);
  const rest = tokens.slice(tokens.findIndex(({ start }) => start >= stream.peek().start));
  const gap = first > 0 ? { start: tokens[first].start, end: rest[0].start } : undefined;
  const all = [...tokens.slice(0, first), ...rest];
  return { heading, query: { tokens: all, span: { start: all[0].start, end: span.end }, gap } };
}

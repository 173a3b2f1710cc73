import { refuseMalformed, syntaxError, tokenize, type Span, type Token } from '@gemline/expr/internal';
import { overLimit, SQL_LIMITS, Untranslatable } from './problems';

export interface StatementText {
  /** Without comments, and with a last one of kind `end`. */
  readonly tokens: Token[];
  readonly span: Span;
}

export interface Comment extends Span {
  readonly text: string;
  /** It follows SQL on its line, and so is about that. */
  readonly isTrailing: boolean;
}

function commentOf({ text, start, end }: Token, script: string): Comment {
  const lines = (text.startsWith('--') ? text.replace(/^-+/, '') : text.slice(2, -2)).split(/\r\n?|\n/);
  let before = start - 1;
  while (script[before] === ' ' || script[before] === '\t') before--;
  return {
    text: lines
      .map((line) => line.replace(/^\s*\*+(?=\s|$)/, '').trim())
      .join('\n')
      .trim(),
    isTrailing: before >= 0 && !'\r\n'.includes(script[before]),
    start,
    end,
  };
}

/** The statements between semicolons. Throws `AnalysisError` for text that is no SQL at all. */
export function splitScript(script: string): { statements: StatementText[]; comments: Comment[] } {
  if (script.length > SQL_LIMITS.length) throw overLimit('A script', SQL_LIMITS.length, 'characters');
  const statements: StatementText[] = [];
  const comments: Comment[] = [];
  let tokens: Token[] = [];
  for (const token of tokenize(script)) {
    if (token.kind === 'unterminated') refuseMalformed(token);
    if (token.kind === 'comment') comments.push(commentOf(token, script));
    else if (token.kind !== 'end' && token.text !== ';') tokens.push(token);
    else if (tokens.length > 0) {
      const span = { start: tokens[0].start, end: tokens[tokens.length - 1].end };
      statements.push({ tokens: [...tokens, { kind: 'end', text: '', start: span.end, end: span.end }], span });
      tokens = [];
    }
  }
  return { statements, comments: comments.filter(({ text }) => text !== '') };
}

/** Throws for what the parser must not be given. */
export function checkTokens({ tokens }: StatementText): void {
  tokens.forEach((token, index) => {
    const next = tokens[index + 1];
    if (token.text === '$' || token.text === '{' || token.text === '?')
      throw syntaxError('Write a parameter as :name. Spark does not fill in a template.', token);
    refuseMalformed(token);
    if (token.text === '|' && next.text === '>') throw new Untranslatable('The pipe operator', token);
    if (token.text === '=>') throw new Untranslatable('A named argument', token);
  });
}

/** The script with each `?` as `:p1`, `:p2` and so on. */
export function withNamedMarkers(script: string): string {
  const markers = script.length > SQL_LIMITS.length ? [] : tokenize(script).filter(({ text }) => text === '?');
  const pieces = markers.map(
    ({ start }, index) => `${script.slice(markers[index - 1]?.end ?? 0, start)}:p${index + 1}`,
  );
  return pieces.join('') + script.slice(markers.at(-1)?.end ?? 0);
}

export function commentsOf(script: string): string[] {
  return splitScript(script).comments.map(({ text }) => text);
}

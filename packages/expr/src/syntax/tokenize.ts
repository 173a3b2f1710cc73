import type { Span } from '../diagnostics/errors';

export type TokenKind =
  'word' | 'quotedName' | 'string' | 'number' | 'symbol' | 'comment' | 'unterminated' | 'invalid' | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As written, quotes included. */
  readonly text: string;
}

const BLANKS = /\s*/y;

/** The first that matches wins. Digits that run into letters are a name, as `2nd` is in Spark. */
const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['comment', /--[^\r\n]*/y],
  ['string', /r'[^']*'|r"[^"]*"|'(?:[^'\\]|\\.|'')*'|"(?:[^"\\]|\\.|"")*"/isy],
  ['quotedName', /`(?:[^`]|``)*`/y],
  ['unterminated', /['"`].*/sy],
  ['number', /(?:\d+[ysl]|(?:\d+\.\d*|\.\d+|\d+)(?:e[+-]?\d+)?(?:bd|[df])?)(?![\p{L}\d_])/iuy],
  ['word', /[\p{L}\p{M}\d_]+/uy],
  ['symbol', /<=>|>>>|<<|>>|<=|>=|<>|!=|==|!<|!>|\|\||->|=>|::|[-+*/%&|^~!=<>()[\],.:]/y],
  ['invalid', /./suy],
];

/** Block comments nest. */
function blockComment(text: string, start: number): Token {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return { kind: 'comment', text: text.slice(start, marks.lastIndex), start, end: marks.lastIndex };
  }
  return { kind: 'unterminated', text: text.slice(start), start, end: text.length };
}

function tokenAt(text: string, start: number): Token {
  if (text.startsWith('/*', start)) return blockComment(text, start);
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (match) return { kind, text: match[0], start, end: pattern.lastIndex };
  }
  return { kind: 'end', text: '', start, end: start };
}

/** Never throws, so that an editor can colour unfinished text. The last token is of kind `end`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  while (tokens.at(-1)?.kind !== 'end') {
    BLANKS.lastIndex = tokens.at(-1)?.end ?? 0;
    BLANKS.test(text);
    tokens.push(tokenAt(text, BLANKS.lastIndex));
  }
  return tokens;
}

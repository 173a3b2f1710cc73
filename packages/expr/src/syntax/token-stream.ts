import { AnalysisError, type Span } from '../diagnostics/errors';
import type { Ast, OverAst } from './ast';
import { LIMITS } from './limits';
import { tokenize, type Token } from './tokenize';

export function syntaxError(message: string, { start, end }: Span): AnalysisError {
  return new AnalysisError('syntax-error', message, { start, end });
}

export function tooDeep({ start, end }: Span): AnalysisError {
  const message = `The expression nests more than ${LIMITS.nesting} levels deep. Split it over several columns.`;
  return new AnalysisError('expression-limit', message, { start, end });
}

export function refuseMalformed(token: Token): void {
  if (token.kind === 'invalid') throw syntaxError(`${token.text} means nothing in an expression.`, token);
  if (token.kind !== 'unterminated') return;
  const isComment = token.text.startsWith('/*');
  throw syntaxError(isComment ? 'This comment has no closing */.' : `This ${token.text[0]} is never closed.`, token);
}

function expressionTokens(text: string): Token[] {
  if (text.length > LIMITS.length) {
    const message = `An expression may have up to ${LIMITS.length.toLocaleString('en-US')} characters.`;
    throw new AnalysisError('expression-limit', message, { start: LIMITS.length, end: text.length });
  }
  const tokens = tokenize(text).filter((token) => token.kind !== 'comment');
  tokens.forEach(refuseMalformed);
  return tokens;
}

/** What a query adds to the grammar of expressions. Each gives nothing, and takes nothing, where it does not apply. */
export interface QueryGrammar {
  /** A subquery in the place of a value. */
  primary(): Ast | undefined;
  /** A subquery after `value IN`. */
  inQuery(value: Ast): Ast | undefined;
  /** The name of a window after OVER. */
  namedWindow(): OverAst | undefined;
  /** What follows a star. */
  afterStar(star: Ast): Ast | undefined;
}

/** The parser's place in the text. Words are asked for in lower case. */
export class TokenStream {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  /** Set by the parser of whole queries. */
  grammar?: QueryGrammar;

  /** Tokens that are given come without comments, and are not checked. */
  constructor(text: string | Token[]) {
    this.tokens = typeof text === 'string' ? expressionTokens(text) : text;
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.position++;
    return token;
  }

  /** A word in lower case, or a symbol. Empty for any other token. */
  keyword(ahead = 0): string {
    const { kind, text } = this.peek(ahead);
    return kind === 'word' || kind === 'symbol' ? text.toLowerCase() : '';
  }

  at(...sequence: string[]): boolean {
    return sequence.every((keyword, ahead) => this.keyword(ahead) === keyword);
  }

  accept(...sequence: string[]): boolean {
    const matches = this.at(...sequence);
    if (matches) this.position += sequence.length;
    return matches;
  }

  acceptOneOf<Keyword extends string>(choices: readonly Keyword[]): Keyword | undefined {
    return choices.find((keyword) => this.accept(keyword));
  }

  expect(...sequence: string[]): void {
    for (const keyword of sequence) this.expectOneOf([keyword]);
  }

  expectOneOf<Keyword extends string>(choices: readonly Keyword[]): Keyword {
    const keyword = this.acceptOneOf(choices);
    if (keyword === undefined) throw this.unexpected(choices.map((choice) => choice.toUpperCase()).join(' or '));
    return keyword;
  }

  /** `>>` may close two types at once. */
  expectClosingAngle(): void {
    const token = this.peek();
    if (!/^>./.test(this.keyword())) return this.expect('>');
    this.tokens[this.position] = { ...token, text: token.text.slice(1), start: token.start + 1 };
  }

  atName(ahead = 0): boolean {
    const { kind } = this.peek(ahead);
    return kind === 'word' || kind === 'quotedName';
  }

  expectName(what: string): string {
    if (!this.atName()) throw this.unexpected(what);
    const token = this.next();
    if (token.kind === 'quotedName') return token.text.slice(1, -1).replaceAll('``', '`');
    if (/^\w+$/.test(token.text)) return token.text;
    throw syntaxError(`Spark needs backticks around a name with such letters: \`${token.text}\`.`, token);
  }

  unexpected(wanted: string): AnalysisError {
    const token = this.peek();
    const found =
      token.kind === 'end'
        ? `the ${this.grammar ? 'statement' : 'expression'} ends`
        : `found ${token.text.slice(0, 40)}`;
    const place = token.kind === 'end' ? (this.tokens[this.position - 1] ?? token) : token;
    return syntaxError(`Expected ${wanted}, but ${found}.`, place);
  }

  /** From the start of `first` to the end of the last token taken. */
  spanFrom(first: Span): Span {
    return { start: first.start, end: this.tokens[this.position - 1].end };
  }

  /** One or more, with commas between them. */
  list<Item>(parseItem: (tokens: TokenStream) => Item): Item[] {
    const items = [parseItem(this)];
    while (this.accept(',')) items.push(parseItem(this));
    return items;
  }

  /** Guards the call stack: every recursion of the parser passes through here. */
  nested<Result>(parse: () => Result): Result {
    if (++this.depth > LIMITS.nesting) throw tooDeep(this.peek());
    const result = parse();
    this.depth--;
    return result;
  }
}

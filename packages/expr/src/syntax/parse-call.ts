import type { Span } from '../diagnostics/errors';
import { quoteName } from '../types/names';
import type { Ast, BoundAst, CallAst, FrameAst, OrderKeyAst, OverAst } from './ast';
import { parseBoolean, parseValue } from './parse-operators';
import { parseSpecialCall } from './parse-special-call';
import { syntaxError, type TokenStream } from './token-stream';

export function parseOrderKey(tokens: TokenStream): OrderKeyAst {
  const value = parseBoolean(tokens);
  const direction = tokens.acceptOneOf(['asc', 'desc']) ?? 'asc';
  return {
    value,
    direction,
    nulls: tokens.accept('nulls') ? tokens.expectOneOf(['first', 'last'] as const) : undefined,
  };
}

function parseOrderBy(tokens: TokenStream): OrderKeyAst[] {
  if (!tokens.accept('sort', 'by')) tokens.expect('order', 'by');
  return tokens.list(parseOrderKey);
}

function parseBound(tokens: TokenStream): BoundAst {
  const first = tokens.peek();
  if (tokens.accept('current', 'row')) return { kind: 'currentRow', span: tokens.spanFrom(first) };
  const offset = tokens.accept('unbounded') ? undefined : parseValue(tokens);
  const kind = tokens.expectOneOf(['preceding', 'following']);
  const span = tokens.spanFrom(first);
  return offset
    ? { kind, offset, span }
    : { kind: kind === 'preceding' ? 'unboundedPreceding' : 'unboundedFollowing', span };
}

function parseFrame(tokens: TokenStream): FrameAst | undefined {
  const type = tokens.acceptOneOf(['rows', 'range']);
  if (!type) return undefined;
  const hasEnd = tokens.accept('between');
  const start = parseBound(tokens);
  if (!hasEnd) return { type, start, end: { kind: 'currentRow', span: start.span } };
  tokens.expect('and');
  return { type, start, end: parseBound(tokens) };
}

function parseOver(tokens: TokenStream): OverAst {
  const first = tokens.next();
  return tokens.grammar?.namedWindow() ?? parseWindow(tokens, first);
}

export function parseWindow(tokens: TokenStream, first: Span): OverAst {
  if (!tokens.accept('(')) throw tokens.unexpected('the window written out in brackets');
  const isPartitioned = ['partition', 'distribute', 'cluster'].some((word) => tokens.accept(word, 'by'));
  const partitionBy = isPartitioned ? tokens.list(parseBoolean) : [];
  const orderBy = tokens.at('order') || tokens.at('sort') ? parseOrderBy(tokens) : [];
  const frame = tokens.nested(() => parseFrame(tokens));
  tokens.expect(')');
  return { partitionBy, orderBy, frame, span: tokens.spanFrom(first) };
}

function atLambda(tokens: TokenStream): boolean {
  if (!tokens.at('(')) return tokens.atName() && tokens.keyword(1) === '->';
  let ahead = 1;
  while (tokens.atName(ahead) && tokens.keyword(ahead + 1) === ',') ahead += 2;
  return tokens.atName(ahead) && tokens.keyword(ahead + 1) === ')' && tokens.keyword(ahead + 2) === '->';
}

function parseLambda(tokens: TokenStream): Ast {
  const first = tokens.peek();
  const parseName = (): string => tokens.expectName('a name');
  const isBracketed = tokens.accept('(');
  const parameters = isBracketed ? tokens.list(parseName) : [parseName()];
  if (isBracketed) tokens.expect(')');
  tokens.expect('->');
  return { kind: 'lambda', parameters, body: parseBoolean(tokens), span: tokens.spanFrom(first) };
}

/** The resolver says where a star, a lambda or an alias may stand. */
export function parseArgument(tokens: TokenStream): Ast {
  const first = tokens.peek();
  if (tokens.accept('*')) {
    const star: Ast = { kind: 'star', span: tokens.spanFrom(first) };
    return tokens.grammar?.afterStar(star) ?? star;
  }
  if (atLambda(tokens)) return parseLambda(tokens);
  if (tokens.keyword(1) === '=>') throw syntaxError('Give the arguments in order, without their names.', first);
  const operand = parseBoolean(tokens);
  if (!tokens.accept('as')) return operand;
  return { kind: 'alias', operand, name: tokens.expectName('a name'), span: tokens.spanFrom(first) };
}

/** A struct's field may leave out AS. */
function parseField(tokens: TokenStream): Ast {
  const operand = parseArgument(tokens);
  if (!tokens.atName() || ![',', ')'].includes(tokens.keyword(1))) return operand;
  return { kind: 'alias', operand, name: tokens.expectName('a name'), span: tokens.spanFrom(operand.span) };
}

function parseNullTreatment(tokens: TokenStream): CallAst['nulls'] {
  if (tokens.accept('ignore', 'nulls')) return 'ignore';
  return tokens.accept('respect', 'nulls') ? 'respect' : undefined;
}

/** The rest of a clause whose opening bracket is taken. */
function closed<Result>(tokens: TokenStream, result: Result): Result {
  tokens.expect(')');
  return result;
}

function parseFunctionName(tokens: TokenStream): string {
  const parts = [tokens.expectName('a function')];
  while (tokens.accept('.')) parts.push(tokens.expectName('a function'));
  const name = parts.map((part) => (/^\w+$/.test(part) ? part : quoteName(part))).join('.');
  return name.toLowerCase();
}

export function parseCall(tokens: TokenStream): Ast {
  const first = tokens.peek();
  const name = parseFunctionName(tokens);
  tokens.expect('(');
  const special = parseSpecialCall(tokens, name, first);
  if (special) return special;
  const isQuantified = ![',', ')'].includes(tokens.keyword(1));
  const distinct = isQuantified && tokens.acceptOneOf(['distinct', 'all']) === 'distinct';
  const args = tokens.at(')') ? [] : tokens.list(name === 'struct' ? parseField : parseArgument);
  const nullsInside = closed(tokens, parseNullTreatment(tokens));
  const withinGroup = tokens.accept('within', 'group', '(') ? closed(tokens, parseOrderBy(tokens)) : undefined;
  const filter = tokens.accept('filter', '(', 'where') ? closed(tokens, parseBoolean(tokens)) : undefined;
  const nulls = nullsInside ?? parseNullTreatment(tokens);
  const over = tokens.at('over') ? parseOver(tokens) : undefined;
  return { kind: 'call', name, args, distinct, nulls, withinGroup, filter, over, span: tokens.spanFrom(first) };
}

import type { BoundAst, FrameAst, OrderKeyAst, OverAst } from './ast';
import { parseBoolean, parseValue } from './parse-operators';
import type { TokenStream } from './token-stream';

function parseOrderKey(tokens: TokenStream): OrderKeyAst {
  const value = parseBoolean(tokens);
  const direction = tokens.acceptOneOf(['asc', 'desc']) ?? 'asc';
  return {
    value,
    direction,
    nulls: tokens.accept('nulls') ? tokens.expectOneOf(['first', 'last'] as const) : undefined,
  };
}

export function parseOrderBy(tokens: TokenStream): OrderKeyAst[] {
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

export function parseOver(tokens: TokenStream): OverAst {
  const first = tokens.next();
  if (!tokens.accept('(')) throw tokens.unexpected('the window written out in brackets');
  const isPartitioned = ['partition', 'distribute', 'cluster'].some((word) => tokens.accept(word, 'by'));
  const partitionBy = isPartitioned ? tokens.list(parseBoolean) : [];
  const orderBy = tokens.at('order') || tokens.at('sort') ? parseOrderBy(tokens) : [];
  const frame = tokens.nested(() => parseFrame(tokens));
  tokens.expect(')');
  return { partitionBy, orderBy, frame, span: tokens.spanFrom(first) };
}

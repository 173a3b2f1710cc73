import { STRING } from '../types/data-type';
import { callAst, literalAst, type Ast } from './ast';
import { parseArgument, parseCall } from './parse-call';
import { parseLiteral } from './parse-literal';
import { parseBoolean, parseValue } from './parse-operators';
import { parseDataType } from './parse-type';
import { syntaxError, type TokenStream } from './token-stream';

/** Whether the word before this token is a keyword that starts something, and not a column of the same name. */
function startsOperand(tokens: TokenStream, ahead: number): boolean {
  const { kind } = tokens.peek(ahead);
  const keyword = tokens.keyword(ahead);
  if (kind === 'symbol') return ['(', '-', '+', '~', ':'].includes(keyword);
  return (
    kind !== 'end' &&
    !['and', 'or', 'is', 'in', 'like', 'between', 'then', 'else', 'as', 'asc', 'desc'].includes(keyword)
  );
}

function parseCase(tokens: TokenStream): Ast {
  const first = tokens.next();
  const subject = tokens.at('when') ? undefined : parseBoolean(tokens);
  const branches: { when: Ast; then: Ast }[] = [];
  do {
    tokens.expect('when');
    const test = parseBoolean(tokens);
    tokens.expect('then');
    branches.push({ when: subject ? callAst('=', [subject, test], test.span) : test, then: parseBoolean(tokens) });
  } while (tokens.at('when'));
  const otherwise = tokens.accept('else') ? parseBoolean(tokens) : undefined;
  tokens.expect('end');
  return { kind: 'case', branches, otherwise, span: tokens.spanFrom(first) };
}

/** One expression, or several that make a struct. */
function parseBrackets(tokens: TokenStream): Ast {
  const first = tokens.next();
  const items = tokens.list(parseArgument);
  tokens.expect(')');
  const span = tokens.spanFrom(first);
  return items.length === 1 ? { ...items[0], span } : callAst('struct', items, span);
}

/** `f(`, or `catalog.schema.f(` for a function that is registered there. */
function atCall(tokens: TokenStream): boolean {
  let ahead = 0;
  while (tokens.keyword(ahead + 1) === '.' && tokens.atName(ahead + 2)) ahead += 2;
  return tokens.atName() && tokens.keyword(ahead + 1) === '(';
}

function parsePrimary(tokens: TokenStream): Ast {
  const first = tokens.peek();
  const literal = tokens.grammar?.primary() ?? parseLiteral(tokens);
  if (literal) return literal;
  if (tokens.at('(')) return parseBrackets(tokens);
  if (tokens.at('case') && startsOperand(tokens, 1)) return parseCase(tokens);
  if (tokens.at('select') && (startsOperand(tokens, 1) || tokens.at('select', '*'))) {
    throw syntaxError('An expression cannot hold a query. To read other rows, use a Join or a window.', first);
  }
  if (tokens.accept(':')) {
    return { kind: 'parameter', name: tokens.expectName("a parameter's name"), span: tokens.spanFrom(first) };
  }
  if (atCall(tokens)) return parseCall(tokens);
  const name = tokens.expectName('a column, a value or a function');
  return { kind: 'name', name, nameSpan: tokens.spanFrom(first), span: tokens.spanFrom(first) };
}

/** A name, or names with dots between them. */
function isPath(ast: Ast): boolean {
  let start = ast;
  while (start.kind === 'member') start = start.operand;
  return start.kind === 'name';
}

/** A value, and any `.field`, `.*`, `[index]`, `::type` and `COLLATE name` after it. */
export function parsePostfix(tokens: TokenStream): Ast {
  let operand = parsePrimary(tokens);
  for (;;) {
    const { span } = operand;
    if (tokens.accept('::')) {
      operand = { kind: 'cast', mode: 'cast', operand, type: parseDataType(tokens), span: tokens.spanFrom(span) };
    } else if (tokens.accept('[')) {
      const index = tokens.nested(() => parseValue(tokens));
      tokens.expect(']');
      operand = callAst('[]', [operand, index], tokens.spanFrom(span));
    } else if (tokens.at('.', '*') && isPath(operand)) {
      tokens.expect('.', '*');
      const star: Ast = { kind: 'star', operand, span: tokens.spanFrom(span) };
      return tokens.grammar?.afterStar(star) ?? star;
    } else if (tokens.accept('.')) {
      const nameToken = tokens.peek();
      const name = tokens.expectName('a field name');
      operand = { kind: 'member', operand, name, nameSpan: tokens.spanFrom(nameToken), span: tokens.spanFrom(span) };
    } else if (tokens.accept('collate')) {
      const collation = literalAst(STRING, tokens.expectName('a collation'), tokens.spanFrom(span));
      operand = callAst('collate', [operand, collation], collation.span);
    } else return operand;
  }
}

import { BOOLEAN, STRING } from '../types/data-type';
import { callAst, literalAst, type Ast } from './ast';
import { parseArgument } from './parse-call';
import { parseString } from './parse-literal';
import { parsePostfix } from './parse-primary';
import { valueOperatorLevel } from './precedence';
import type { TokenStream } from './token-stream';

const PREDICATES = ['between', 'in', 'like', 'ilike', 'rlike', 'regexp'] as const;
const QUANTIFIERS = ['any', 'some', 'all'];

function parseBracketedList(tokens: TokenStream): Ast[] {
  tokens.expect('(');
  const items = tokens.list(tokens.grammar ? parseArgument : parseBoolean);
  tokens.expect(')');
  return items;
}

function isLike(name: string): boolean {
  return name === 'like' || name === 'ilike';
}

function negatedIf(negated: boolean, condition: Ast): Ast {
  return negated ? callAst('not', [condition], condition.span) : condition;
}

function parseIs(tokens: TokenStream, value: Ast): Ast {
  const negated = tokens.accept('not');
  const word = tokens.expectOneOf(['null', 'true', 'false', 'unknown', 'distinct']);
  if (word === 'null' || word === 'unknown')
    return callAst(negated ? 'isnotnull' : 'isnull', [value], tokens.spanFrom(value.span));
  if (word === 'distinct') {
    tokens.expect('from');
    return negatedIf(!negated, callAst('<=>', [value, parseValue(tokens)], tokens.spanFrom(value.span)));
  }
  const span = tokens.spanFrom(value.span);
  const truth = literalAst(BOOLEAN, word === 'true', span);
  return negatedIf(negated, callAst('<=>', [value, truth], span));
}

/** `LIKE ANY (...)` and `LIKE ALL (...)`, where NOT applies to each pattern. */
function parseQuantified(tokens: TokenStream, name: string, value: Ast, negated: boolean): Ast {
  const operator = tokens.expectOneOf(QUANTIFIERS) === 'all' ? 'and' : 'or';
  const patterns = parseBracketedList(tokens);
  const span = tokens.spanFrom(value.span);
  return chain(
    operator,
    patterns.map((pattern) => negatedIf(negated, callAst(name, [value, pattern], span))),
  );
}

function parseOperands(tokens: TokenStream, name: (typeof PREDICATES)[number]): Ast[] {
  if (name === 'in') return parseBracketedList(tokens);
  const operand = parseValue(tokens);
  if (name === 'between') {
    tokens.expect('and');
    return [operand, parseValue(tokens)];
  }
  if (!isLike(name) || !tokens.accept('escape')) return [operand];
  const first = tokens.peek();
  return [operand, literalAst(STRING, parseString(tokens), tokens.spanFrom(first))];
}

/** The test that follows a value, if one does. */
function parsePredicate(tokens: TokenStream, value: Ast): Ast {
  if (tokens.accept('is')) return parseIs(tokens, value);
  const negated = tokens.accept('not');
  const name = negated ? tokens.expectOneOf(PREDICATES) : tokens.acceptOneOf(PREDICATES);
  if (!name) return value;
  const inQuery = name === 'in' ? tokens.grammar?.inQuery(value) : undefined;
  if (inQuery) return negatedIf(negated, inQuery);
  const isQuantified = isLike(name) && QUANTIFIERS.some((quantifier) => tokens.at(quantifier, '('));
  if (isQuantified) return parseQuantified(tokens, name, value, negated);
  const args = [value, ...parseOperands(tokens, name)];
  return negatedIf(negated, callAst(name === 'regexp' ? 'rlike' : name, args, tokens.spanFrom(value.span)));
}

const SYNONYMS = new Map([
  ['==', '='],
  ['<>', '!='],
  ['!>', '<='],
  ['!<', '>='],
]);

const PREFIX_NAMES = { '-': 'negative', '+': 'positive', '~': '~' } as const;

function parseUnary(tokens: TokenStream): Ast {
  const first = tokens.peek();
  // The sign is part of a number, or -2147483648 would be no int.
  const isSignedNumber = tokens.at('-') && tokens.peek(1).kind === 'number';
  const prefix = isSignedNumber ? undefined : tokens.acceptOneOf(['-', '+', '~']);
  if (!prefix) return parsePostfix(tokens);
  const operand = tokens.nested(() => parseUnary(tokens));
  return callAst(PREFIX_NAMES[prefix], [operand], tokens.spanFrom(first));
}

/** Arithmetic and comparisons, without AND, OR, NOT and the predicates. */
export function parseValue(tokens: TokenStream, loosestLevel = 0): Ast {
  const first = tokens.peek();
  let left = parseUnary(tokens);
  for (;;) {
    const operator = SYNONYMS.get(tokens.keyword()) ?? tokens.keyword();
    const level = valueOperatorLevel(operator);
    if (level < loosestLevel) return left;
    tokens.next();
    const right = parseValue(tokens, level + 1);
    left = callAst(operator === '||' ? 'concat' : operator, [left, right], tokens.spanFrom(first));
  }
}

function parseNot(tokens: TokenStream): Ast {
  const first = tokens.peek();
  if (!tokens.acceptOneOf(['not', '!'])) return parsePredicate(tokens, parseValue(tokens));
  const operand = tokens.nested(() => parseNot(tokens));
  return callAst('not', [operand], tokens.spanFrom(first));
}

const LONGEST_CHAIN = 32;

/** A long chain becomes a balanced tree, which computes the same and stays within the nesting limit. */
function chain(operator: 'and' | 'or', operands: readonly Ast[]): Ast {
  const join = (left: Ast, right: Ast): Ast =>
    callAst(operator, [left, right], { start: left.span.start, end: right.span.end });
  if (operands.length <= LONGEST_CHAIN) return operands.reduce(join);
  const half = Math.ceil(operands.length / 2);
  return join(chain(operator, operands.slice(0, half)), chain(operator, operands.slice(half)));
}

function parseChain(tokens: TokenStream, operator: 'and' | 'or', parseOperand: () => Ast): Ast {
  const operands = [parseOperand()];
  while (tokens.accept(operator)) operands.push(parseOperand());
  return chain(operator, operands);
}

/** A whole expression. */
export function parseBoolean(tokens: TokenStream): Ast {
  return tokens.nested(() => parseChain(tokens, 'or', () => parseChain(tokens, 'and', () => parseNot(tokens))));
}

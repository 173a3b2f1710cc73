import { callAst, type Ast } from './ast';
import { parsePredicate } from './parse-predicate';
import { parsePostfix } from './parse-primary';
import { valueOperatorLevel } from './precedence';
import type { TokenStream } from './token-stream';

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
export function chain(operator: 'and' | 'or', operands: readonly Ast[]): Ast {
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

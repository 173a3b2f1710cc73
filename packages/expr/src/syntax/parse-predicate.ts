import { BOOLEAN, STRING } from '../types/data-type';
import { callAst, literalAst, type Ast } from './ast';
import { parseString } from './parse-literal';
import { chain, parseBoolean, parseValue } from './parse-operators';
import type { TokenStream } from './token-stream';

const PREDICATES = ['between', 'in', 'like', 'ilike', 'rlike', 'regexp'] as const;
const QUANTIFIERS = ['any', 'some', 'all'];

function parseBracketedList(tokens: TokenStream): Ast[] {
  tokens.expect('(');
  const items = tokens.list(parseBoolean);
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
export function parsePredicate(tokens: TokenStream, value: Ast): Ast {
  if (tokens.accept('is')) return parseIs(tokens, value);
  const negated = tokens.accept('not');
  const name = negated ? tokens.expectOneOf(PREDICATES) : tokens.acceptOneOf(PREDICATES);
  if (!name) return value;
  const isQuantified = isLike(name) && QUANTIFIERS.some((quantifier) => tokens.at(quantifier, '('));
  if (isQuantified) return parseQuantified(tokens, name, value, negated);
  const args = [value, ...parseOperands(tokens, name)];
  return negatedIf(negated, callAst(name === 'regexp' ? 'rlike' : name, args, tokens.spanFrom(value.span)));
}

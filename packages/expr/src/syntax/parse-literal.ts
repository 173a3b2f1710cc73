import { multiUnitInterval, stringInterval, unitToUnitInterval } from '../datetime/intervals/interval-literal';
import { isIntervalUnit } from '../datetime/intervals/parse-interval';
import { AnalysisError, placedAt } from '../diagnostics/errors';
import type { LiteralExpr } from '../tree/expr';
import {
  BIGINT,
  BINARY,
  BOOLEAN,
  decimalType,
  DOUBLE,
  FLOAT,
  INT,
  SMALLINT,
  STRING,
  TINYINT,
  VOID,
  type DataType,
} from '../types/data-type';
import { MAX_PRECISION } from '../types/decimal-types';
import { typeName } from '../types/type-name';
import { digitCount, parseExactNumber, rescale, type ExactNumber } from '../values/decimal';
import { MAX_FLOAT, nearestFloat } from '../values/floating';
import { integerValue } from '../values/integers';
import { callAst, literalAst, type Ast } from './ast';
import { unquoteString } from './string-literal';
import type { TokenStream } from './token-stream';

const TYPES_BY_SUFFIX: Readonly<Record<string, DataType>> = { y: TINYINT, s: SMALLINT, l: BIGINT, f: FLOAT, d: DOUBLE };

function literalOf(digits: string, type: DataType): LiteralExpr | undefined {
  if (type.kind === 'float' || type.kind === 'double') {
    const value = type.kind === 'float' ? nearestFloat(digits) : Number(digits);
    const largest = type.kind === 'float' ? MAX_FLOAT : Number.MAX_VALUE;
    return Math.abs(Number(digits)) <= largest ? { kind: 'literal', type, value } : undefined;
  }
  const value = integerValue(BigInt(digits), type);
  return value === undefined ? undefined : { kind: 'literal', type, value };
}

function decimalLiteral(digits: string): LiteralExpr {
  const { unscaled, scale: writtenScale } = parseExactNumber(digits) as ExactNumber;
  const scale = Math.max(writtenScale, 0);
  const precision = Math.max(digitCount(unscaled) + scale - writtenScale, scale);
  if (precision > MAX_PRECISION) {
    const message = `A decimal has up to ${MAX_PRECISION} digits. End the number with D to make it a double.`;
    throw new AnalysisError('invalid-literal', message);
  }
  return { kind: 'literal', type: decimalType(precision, scale), value: rescale(unscaled, writtenScale, scale) };
}

/** A number token, with its minus sign if it has one. `1.5` is a decimal, and `1.5e0` a double. */
function numberLiteral(text: string): LiteralExpr {
  const digits = text.replace(/[a-z]+$/i, '');
  const suffix = text.slice(digits.length).toLowerCase() || (/e/i.test(digits) ? 'd' : '');
  if (suffix === 'bd' || (suffix === '' && digits.includes('.'))) return decimalLiteral(digits);
  if (suffix === '') return literalOf(digits, INT) ?? literalOf(digits, BIGINT) ?? decimalLiteral(digits);
  const type = TYPES_BY_SUFFIX[suffix];
  const literal = literalOf(digits, type);
  if (!literal) throw new AnalysisError('invalid-literal', `${digits} does not fit ${typeName(type)}.`);
  return literal;
}

const DATETIME_KEYWORDS = ['date', 'timestamp', 'timestamp_ltz', 'timestamp_ntz'] as const;

/** Strings that follow one another are one string. */
export function parseString(tokens: TokenStream): string {
  if (tokens.peek().kind !== 'string') throw tokens.unexpected('a string');
  let text = '';
  while (tokens.peek().kind === 'string') text += unquoteString(tokens.next().text);
  return text;
}

function binaryLiteral(hex: string): LiteralExpr {
  if (!/^[\da-f]*$/i.test(hex)) throw new AnalysisError('invalid-literal', "X'…' takes hexadecimal digits only.");
  const pairs = (hex.length % 2 === 0 ? hex : `0${hex}`).match(/../g) ?? [];
  return { kind: 'literal', type: BINARY, value: Uint8Array.from(pairs, (pair) => parseInt(pair, 16)) };
}

function atIntervalPart(tokens: TokenStream, ahead: number): boolean {
  const valueAt = ['+', '-'].includes(tokens.keyword(ahead)) ? ahead + 1 : ahead;
  return ['number', 'string'].includes(tokens.peek(valueAt).kind) && isIntervalUnit(tokens.keyword(valueAt + 1));
}

function parseIntervalParts(tokens: TokenStream): LiteralExpr {
  const parts: { value: string; unit: string }[] = [];
  while (atIntervalPart(tokens, 0)) {
    const negated = tokens.acceptOneOf(['+', '-']) === '-';
    const isQuoted = tokens.peek().kind === 'string';
    const text = isQuoted ? parseString(tokens) : tokens.next().text;
    const unit = tokens.next().text.toLowerCase();
    if (isQuoted && parts.length === 0 && tokens.accept('to')) {
      return unitToUnitInterval(text, unit, tokens.expectName('a unit').toLowerCase(), negated);
    }
    const opposite = text.startsWith('-') ? text.slice(1) : `-${text}`;
    parts.push({ value: negated ? opposite : text, unit });
  }
  return multiUnitInterval(parts);
}

function parseInterval(tokens: TokenStream): LiteralExpr | undefined {
  const hasUnit = atIntervalPart(tokens, 1);
  // With nothing after it that fits, the word is a column's name.
  if (!hasUnit && !['string', 'number'].includes(tokens.peek(1).kind)) return undefined;
  tokens.next();
  if (hasUnit) return parseIntervalParts(tokens);
  if (tokens.peek().kind === 'string') return stringInterval(parseString(tokens));
  tokens.next();
  throw tokens.unexpected('a unit such as DAYS');
}

function parseConstant(tokens: TokenStream): LiteralExpr | undefined {
  if (tokens.peek().kind === 'string') return { kind: 'literal', type: STRING, value: parseString(tokens) };
  if (tokens.peek().kind === 'number') return numberLiteral(tokens.next().text);
  if (tokens.peek(1).kind === 'number' && tokens.accept('-')) return numberLiteral(`-${tokens.next().text}`);
  if (tokens.peek(1).kind === 'string' && tokens.accept('x')) return binaryLiteral(parseString(tokens));
  if (tokens.accept('null')) return { kind: 'literal', type: VOID, value: null };
  const truth = tokens.acceptOneOf(['true', 'false']);
  if (truth) return { kind: 'literal', type: BOOLEAN, value: truth === 'true' };
  return tokens.at('interval') ? parseInterval(tokens) : undefined;
}

/** Undefined, with nothing taken, when no literal is next. */
export function parseLiteral(tokens: TokenStream): Ast | undefined {
  const first = tokens.peek();
  const keyword = tokens.peek(1).kind === 'string' ? tokens.acceptOneOf(DATETIME_KEYWORDS) : undefined;
  if (keyword) return { kind: 'datetime', keyword, text: parseString(tokens), span: tokens.spanFrom(first) };
  if (tokens.peek(1).kind === 'string' && tokens.accept('time')) {
    // The preview has no such type, so it becomes a call that only Spark computes.
    const text = literalAst(STRING, parseString(tokens), tokens.spanFrom(first));
    return callAst('to_time', [text], text.span);
  }
  const literal = placedAt(
    () => tokens.spanFrom(first),
    () => parseConstant(tokens),
  );
  return literal && { kind: 'literal', literal, span: tokens.spanFrom(first) };
}

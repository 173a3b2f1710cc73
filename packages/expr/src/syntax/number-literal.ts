import { AnalysisError } from '../errors';
import type { LiteralExpr } from '../expr';
import { BIGINT, decimalType, DOUBLE, FLOAT, INT, SMALLINT, TINYINT, type DataType } from '../types/data-type';
import { MAX_PRECISION } from '../types/decimal-types';
import { typeName } from '../types/type-name';
import { digitCount, parseExactNumber, rescale, type ExactNumber } from '../values/decimal';
import { MAX_FLOAT, nearestFloat } from '../values/floating';
import { integerValue } from '../values/integers';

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
export function numberLiteral(text: string): LiteralExpr {
  const digits = text.replace(/[a-z]+$/i, '');
  const suffix = text.slice(digits.length).toLowerCase() || (/e/i.test(digits) ? 'd' : '');
  if (suffix === 'bd' || (suffix === '' && digits.includes('.'))) return decimalLiteral(digits);
  if (suffix === '') return literalOf(digits, INT) ?? literalOf(digits, BIGINT) ?? decimalLiteral(digits);
  const type = TYPES_BY_SUFFIX[suffix];
  const literal = literalOf(digits, type);
  if (!literal) throw new AnalysisError('invalid-literal', `${digits} does not fit ${typeName(type)}.`);
  return literal;
}

import { castTo } from '../../coercion/implicit-cast';
import { tightestType, widerType } from '../../coercion/wider-type';
import type { AnalysisError } from '../../diagnostics/errors';
import type { Expr } from '../../tree/expr';
import { decimalType, isIntegral, type DataType, type DecimalType } from '../../types/data-type';
import { decimalFor } from '../../types/decimal-types';
import { isNested, isOrderable, sameShape } from '../../types/schema';
import { typeName } from '../../types/type-name';
import { digitCount } from '../../values/decimal';
import type { TypingContext } from '../typing/function-definition';
import { typeMismatch } from '../typing/signature';

export function wrongOperands(args: readonly Expr[], { name }: TypingContext, advice = ''): AnalysisError {
  return typeMismatch(`${name} cannot take ${args.map(({ type }) => typeName(type)).join(' and ')}.${advice}`);
}

/** Beside a decimal, a literal integer counts only the digits that it has. */
export function operandDecimal(operand: Expr): DecimalType {
  const isLiteral = operand.kind === 'literal' && operand.value !== null;
  const countsDigits = isLiteral && isIntegral(operand.type) && operand.type.kind !== 'tinyint';
  return countsDigits ? decimalType(digitCount(BigInt(operand.value as number | bigint)), 0) : decimalFor(operand.type);
}

export function isDecimalPair([left, right]: readonly Expr[]): boolean {
  const isExact = ({ type }: Expr): boolean => type.kind === 'decimal' || isIntegral(type);
  return isExact(left) && isExact(right) && (left.type.kind === 'decimal' || right.type.kind === 'decimal');
}

/** The type in which Spark compares two operands. */
export function comparisonType(args: readonly Expr[], context: TypingContext): DataType {
  const [left, right] = isDecimalPair(args) ? args.map(operandDecimal) : args.map(({ type }) => type);
  const nested = sameShape(left, right) ? left : tightestType(left, right);
  const type = isNested(left) ? nested : widerType([left, right]);
  if (!type) throw wrongOperands(args, context, ' Cast one side to the type of the other.');
  if (!isOrderable(type)) throw typeMismatch(`Spark cannot compare values of type ${typeName(type)}.`);
  return type;
}

export function comparedOperands(args: readonly Expr[], context: TypingContext): Expr[] {
  const type = comparisonType(args, context);
  return args.map((operand) => castTo(operand, type));
}

import { castTo } from '../../coercion/implicit-cast';
import { widerType } from '../../coercion/wider-type';
import type { ArithmeticOperator } from '../../evaluate/arithmetic';
import type { Expr } from '../../tree/expr';
import { BIGINT, DOUBLE, isIntegral, isNumeric, type DataType, type DecimalType } from '../../types/data-type';
import { adjustedDecimal, wholeDigits } from '../../types/decimal-types';
import { typeDatetimeArithmetic } from '../datetime/datetime-arithmetic';
import type { TypedCall, Typing } from '../typing/function-definition';
import { isDecimalPair, operandDecimal, wrongOperands } from './operands';

const LEAST_QUOTIENT_SCALE = 6;

function decimalResult(operator: ArithmeticOperator, left: DecimalType, right: DecimalType): DataType {
  const scale = Math.max(left.scale, right.scale);
  switch (operator) {
    case '+':
    case '-':
      return adjustedDecimal(Math.max(wholeDigits(left), wholeDigits(right)) + scale + 1, scale);
    case '*':
      return adjustedDecimal(left.precision + right.precision + 1, left.scale + right.scale);
    case '/': {
      const quotientScale = Math.max(LEAST_QUOTIENT_SCALE, left.scale + right.precision + 1);
      return adjustedDecimal(wholeDigits(left) + right.scale + quotientScale, quotientScale);
    }
    case 'div':
      return BIGINT;
    default:
      return adjustedDecimal(Math.min(wholeDigits(left), wholeDigits(right)) + scale, scale);
  }
}

/** Decimal operands keep their own types. Any others are cast to this one. */
function operandType(operator: ArithmeticOperator, [left, right]: readonly Expr[]): DataType | undefined {
  const wider = widerType([left.type, right.type]);
  if (!wider || !(isNumeric(wider) || wider.kind === 'void')) return undefined;
  if (operator === '/') return left.type.kind === 'decimal' ? wider : DOUBLE;
  if (operator !== 'div') return wider.kind === 'void' ? DOUBLE : wider;
  if (wider.kind === 'decimal') return wider;
  return isIntegral(wider) || wider.kind === 'void' ? BIGINT : undefined;
}

function typeNumbers(operator: ArithmeticOperator, given: readonly Expr[]): TypedCall | undefined {
  const keepsDecimals = isDecimalPair(given);
  const type = keepsDecimals ? undefined : operandType(operator, given);
  if (!keepsDecimals && !type) return undefined;
  // A string is read as the other operand's family first, so '1.5' / 2 fails.
  const read = (operand: Expr): Expr =>
    operand.type.kind === 'string' ? castTo(operand, widerType(given.map((each) => each.type)) ?? DOUBLE) : operand;
  const args = given.map((operand) => castTo(read(operand), type ?? operandDecimal(operand)));
  const [left, right] = args.map((operand) => operand.type);
  return {
    args,
    type: left.kind === 'decimal' && right.kind === 'decimal' ? decimalResult(operator, left, right) : left,
  };
}

export function arithmeticTyping(operator: ArithmeticOperator): Typing {
  return (args, context) => {
    const isForNumbersOnly = operator === '%' || operator === 'pmod';
    const typed =
      (isForNumbersOnly ? undefined : typeDatetimeArithmetic(operator, args)) ?? typeNumbers(operator, args);
    if (typed) return typed;
    const addsStrings = operator === '+' && args.every(({ type }) => type.kind === 'string');
    throw wrongOperands(args, context, addsStrings ? ' Join strings with ||, or cast them to numbers.' : '');
  };
}

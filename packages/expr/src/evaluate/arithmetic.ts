import { describeValue } from '../cast/format-value';
import { ValueError } from '../diagnostics/errors';
import { isFloating, type DataType, type DecimalType } from '../types/data-type';
import type { Semantics } from '../types/semantics';
import { typeName } from '../types/type-name';
import { digitCount, divideRounded, fitsDecimal, magnitudeOf, powerOfTen, rescale } from '../values/decimal';
import { integerBits, integerValue } from '../values/integers';
import type { CalendarInterval, Value } from '../values/value';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | 'div' | 'pmod';
export type BinaryOperation = (left: never, right: never) => Value;

/** Gives undefined on overflow. */
type Checked = (left: never, right: never) => Value | undefined;

const TRY_FORMS: Readonly<Record<ArithmeticOperator, string | undefined>> = {
  '+': 'try_add',
  '-': 'try_subtract',
  '*': 'try_multiply',
  '/': 'try_divide',
  '%': 'try_mod',
  div: undefined,
  pmod: undefined,
};

export function isArithmeticOperator(name: string): name is ArithmeticOperator {
  return Object.hasOwn(TRY_FORMS, name);
}

export function divides(operator: ArithmeticOperator): boolean {
  return operator !== '+' && operator !== '-' && operator !== '*';
}

/** JavaScript's operators mean the same for two numbers and for two bigints. */
const OPERATIONS: Readonly<Record<ArithmeticOperator, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  div: (left, right) => left / right,
  '%': (left, right) => left % right,
  pmod: (left, right) => (left % right < 0 ? ((left % right) + right) % right : left % right),
};

function bigintOperation(operator: ArithmeticOperator): (left: bigint, right: bigint) => bigint {
  return OPERATIONS[operator] as unknown as (left: bigint, right: bigint) => bigint;
}

function decimalOperation(
  operator: ArithmeticOperator,
  left: DecimalType,
  right: DecimalType,
  type: DataType,
): Checked {
  const operate = bigintOperation(operator);
  const common = Math.max(left.scale, right.scale);
  const [leftFactor, rightFactor] = [powerOfTen(common - left.scale), powerOfTen(common - right.scale)];
  // Spark lets the quotient of `div` wrap around.
  if (type.kind !== 'decimal') return (a: bigint, b: bigint) => BigInt.asIntN(64, (a * leftFactor) / (b * rightFactor));
  const fit = (result: bigint): bigint | undefined => (fitsDecimal(result, type) ? result : undefined);
  if (operator === '*') return (a: bigint, b: bigint) => fit(rescale(a * b, left.scale + right.scale, type.scale));
  if (operator === '/') {
    const dividendFactor = leftFactor * powerOfTen(type.scale);
    return (a: bigint, b: bigint) => fit(divideRounded(a * dividendFactor, b * rightFactor));
  }
  return (a: bigint, b: bigint) => fit(rescale(operate(a * leftFactor, b * rightFactor), common, type.scale));
}

function integerOperation(operator: ArithmeticOperator, type: DataType): Checked {
  const bits = integerBits(type);
  if (operator === 'pmod' && bits >= 32) {
    // Java adds the divisor in the operands' own width, where two large negative numbers wrap around.
    return (a: number | bigint, b: number | bigint) => {
      const [remainder, divisor] = [BigInt(a) % BigInt(b), BigInt(b)];
      return integerValue(remainder < 0n ? BigInt.asIntN(bits, remainder + divisor) % divisor : remainder, type);
    };
  }
  if (bits === 64) {
    const operate = bigintOperation(operator);
    return (a: bigint, b: bigint) => integerValue(operate(a, b), type);
  }
  const [operate, limit] = [OPERATIONS[operator], 2 ** (bits - 1)];
  return (a: number, b: number) => {
    const result = operate(a, b);
    return result >= -limit && result < limit ? result | 0 : undefined;
  };
}

function checkedOperation(operator: ArithmeticOperator, left: DataType, right: DataType, type: DataType): Checked {
  if (left.kind === 'decimal' && right.kind === 'decimal') return decimalOperation(operator, left, right, type);
  if (!isFloating(type)) return integerOperation(operator, type);
  const operate = OPERATIONS[operator];
  if (type.kind === 'double') return operate;
  if (operator !== 'pmod') return (a: number, b: number) => Math.fround(operate(a, b));
  return (a: number, b: number) => (a % b < 0 ? Math.fround((a % b) + b) % b : a % b);
}

/** Arithmetic on two numbers that are coerced and not null. It throws `ValueError`. */
export function bindArithmetic(
  operator: ArithmeticOperator,
  left: DataType,
  right: DataType,
  type: DataType,
  { timeZone }: Semantics,
): BinaryOperation {
  const operate = checkedOperation(operator, left, right, type);
  const refusesZero = divides(operator);
  const advice = TRY_FORMS[operator] ? ` ${TRY_FORMS[operator]} gives null instead.` : '';
  const spell = (a: Value, b: Value): string =>
    `${describeValue(a, left, timeZone)} ${operator} ${describeValue(b, right, timeZone)}`;
  return (a, b) => {
    if (refusesZero && (b === 0 || b === 0n)) {
      throw new ValueError('divide-by-zero', `${spell(a, b)} divides by zero.${advice}`);
    }
    const result = operate(a, b);
    if (result !== undefined) return result;
    throw new ValueError('arithmetic-overflow', `${spell(a, b)} does not fit ${typeName(type)}.${advice}`);
  };
}

/** Spark negates a decimal with Scala's default precision, which rounds away any further digits. */
const NEGATED_DIGITS = 34;

function negateWide(value: bigint, type: DecimalType): bigint | undefined {
  if (magnitudeOf(value) < powerOfTen(NEGATED_DIGITS)) return -value;
  const unit = powerOfTen(digitCount(value) - NEGATED_DIGITS);
  const negated = divideRounded(-value, unit, 'halfEven') * unit;
  return fitsDecimal(negated, type) ? negated : undefined;
}

function checkedNegation(type: DataType): (value: never) => Value | undefined {
  if (type.kind === 'decimal' && type.precision > NEGATED_DIGITS) return (value: bigint) => negateWide(value, type);
  if (isFloating(type) || type.kind === 'decimal') return (value: number | bigint) => -value;
  if (type.kind === 'calendarInterval') {
    return ({ months, days, micros }: CalendarInterval) => ({ months: -months | 0, days: -days | 0, micros: -micros });
  }
  return (value: number | bigint) => integerValue(-BigInt(value), type);
}

/** Unary minus, for a number or an interval. */
export function bindNegative(type: DataType, { timeZone }: Semantics): (value: never) => Value {
  const negate = checkedNegation(type);
  return (value) => {
    const negated = negate(value);
    if (negated !== undefined) return negated;
    const shown = describeValue(value, type, timeZone);
    throw new ValueError('arithmetic-overflow', `With the other sign, ${shown} does not fit ${typeName(type)}.`);
  };
}

import {
  bindArithmetic,
  bindNegative,
  divides,
  isDatetime,
  isInterval,
  isNumeric,
  withoutImplicitCasts,
  type ArithmeticOperator,
  type BinaryOperation,
  type CallExpr,
  type Value,
} from '@gemline/expr/internal';
import { bindDatetimeArithmetic } from '../datetime/arithmetic';
import {
  lazy,
  nullOnFailure,
  plain,
  strict,
  type Environment,
  type Kernel,
  type Kernels,
  type LazyArguments,
} from '../define/kernel';

function bindOperation(operator: ArithmeticOperator, call: CallExpr, environment: Environment): BinaryOperation {
  const [left, right] = call.args;
  const onDatetimes =
    operator === '%' || operator === 'pmod' ? undefined : bindDatetimeArithmetic(operator, call, environment);
  return onDatetimes ?? bindArithmetic(operator, left.type, right.type, call.type, environment);
}

/** Spark begins with the interval that is scaled, with the point in time that is moved, or else with a divisor. */
function startsRight(operator: ArithmeticOperator, { args: [left, right] }: CallExpr): boolean {
  if (operator === '+') return isDatetime(right.type);
  if (operator === '*') return isInterval(right.type);
  if (operator === '/') return !isInterval(left.type);
  return divides(operator);
}

/** The later operand is skipped after a null. */
function inOrder(isRightFirst: boolean, operate: BinaryOperation): (args: LazyArguments) => Value {
  const [early, late] = isRightFirst ? [1, 0] : [0, 1];
  return (args) => {
    const first = args.value(early);
    const second = first === null ? null : args.value(late);
    if (second === null) return null;
    return early === 0 ? operate(first as never, second as never) : operate(second as never, first as never);
  };
}

function arithmetic(operator: ArithmeticOperator): Kernel {
  return strict(
    (call, environment) => bindOperation(operator, call, environment),
    (call) => startsRight(operator, call),
  );
}

/** On two numbers only the operation's own failure gives null. On anything else Spark also hides its arguments'. */
function tryArithmetic(operator: ArithmeticOperator): Kernel {
  return lazy((call, environment) => {
    const operate = bindOperation(operator, call, environment);
    if (!call.args.every((argument) => isNumeric(withoutImplicitCasts(argument).type))) {
      const compute = nullOnFailure(inOrder(startsRight(operator, call), operate));
      return (args) => compute(args as never);
    }
    const tryOperate = nullOnFailure(operate);
    if (!divides(operator)) return inOrder(false, tryOperate);
    return (args) => {
      const divisor = args.value(1);
      const dividend = divisor === null || Number(divisor) === 0 ? null : args.value(0);
      return dividend === null ? null : tryOperate(dividend as never, divisor as never);
    };
  });
}

/** Java takes the distance modulo the width, as JavaScript does for an int. */
function shift(
  ofInt: (value: number, bits: number) => number,
  ofBigint: (value: bigint, bits: bigint) => bigint,
): Kernel {
  const ofLong = (value: bigint, bits: number): bigint => BigInt.asIntN(64, ofBigint(value, BigInt(bits & 63)));
  return strict(({ type }) => (type.kind === 'int' ? ofInt : ofLong));
}

export const ARITHMETIC_KERNELS: Kernels = {
  '+': arithmetic('+'),
  '-': arithmetic('-'),
  '*': arithmetic('*'),
  '/': arithmetic('/'),
  '%': arithmetic('%'),
  div: arithmetic('div'),
  mod: arithmetic('%'),
  pmod: arithmetic('pmod'),
  try_add: tryArithmetic('+'),
  try_subtract: tryArithmetic('-'),
  try_multiply: tryArithmetic('*'),
  try_divide: tryArithmetic('/'),
  try_mod: tryArithmetic('%'),
  negative: strict(({ type }, semantics) => bindNegative(type, semantics)),
  positive: plain((value: Value) => value),
  // JavaScript's bitwise operators mean the same for bigints as for ints.
  '&': plain((left: number, right: number) => left & right),
  '|': plain((left: number, right: number) => left | right),
  '^': plain((left: number, right: number) => left ^ right),
  '~': plain((value: number) => ~value),
  '<<': shift(
    (value, bits) => value << bits,
    (value, bits) => value << bits,
  ),
  '>>': shift(
    (value, bits) => value >> bits,
    (value, bits) => value >> bits,
  ),
  '>>>': shift(
    (value, bits) => (value >>> bits) | 0,
    (value, bits) => BigInt.asUintN(64, value) >> bits,
  ),
};

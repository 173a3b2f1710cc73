import { isFloating, isNumeric, type CallExpr, type CastExpr } from '@gemline/expr';
import { exactPowerOfTen, intersectMasks, largestMagnitude, scaleOf, type Column, type Mask } from '../../columns';
import { columnOf, type Lanes } from './lanes';

type Loop = (
  result: Float64Array,
  left: Float64Array,
  leftStep: number,
  right: Float64Array,
  rightStep: number,
) => void;

/** One loop for each operator, so that each compiles to machine arithmetic without a call for each row. */
const LOOPS: Readonly<Record<string, Loop | undefined>> = {
  '+': (result, left, leftStep, right, rightStep) => {
    for (let row = 0; row < result.length; row++) result[row] = left[row * leftStep] + right[row * rightStep];
  },
  '-': (result, left, leftStep, right, rightStep) => {
    for (let row = 0; row < result.length; row++) result[row] = left[row * leftStep] - right[row * rightStep];
  },
  '*': (result, left, leftStep, right, rightStep) => {
    for (let row = 0; row < result.length; row++) result[row] = left[row * leftStep] * right[row * rightStep];
  },
  '/': (result, left, leftStep, right, rightStep) => {
    for (let row = 0; row < result.length; row++) result[row] = left[row * leftStep] / right[row * rightStep];
  },
  '%': (result, left, leftStep, right, rightStep) => {
    for (let row = 0; row < result.length; row++) result[row] = left[row * leftStep] % right[row * rightStep];
  },
};

export function isVectorArithmetic({ name, args }: CallExpr): boolean {
  return Object.hasOwn(LOOPS, name) && args.every(({ type }) => isNumeric(type));
}

function combine(operator: string, left: Lanes, right: Lanes, length: number): Float64Array {
  const result = new Float64Array(length);
  LOOPS[operator]?.(result, left.numbers, left.step, right.numbers, right.step);
  return result;
}

function withPower(operator: '*' | '/', lanes: Lanes, exponent: number): Float64Array {
  const power: Lanes = { numbers: Float64Array.of(exactPowerOfTen(exponent)), step: 0, valid: undefined };
  return combine(operator, lanes, power, lanes.numbers.length);
}

/** A decimal's unscaled values at a larger scale, if they stay exact. */
function upscaled(lanes: Lanes, digits: number): Lanes | undefined {
  if (digits === 0) return lanes;
  const numbers = withPower('*', lanes, digits);
  return largestMagnitude(numbers, lanes.valid) <= Number.MAX_SAFE_INTEGER ? { ...lanes, numbers } : undefined;
}

function hasZero({ numbers, step }: Lanes, valid: Mask): boolean {
  return numbers.some((divisor, row) => divisor === 0 && (step === 0 || !valid || valid[row] === 1));
}

export function vectorArithmetic(
  { name, args, type }: CallExpr,
  operands: readonly Lanes[],
  rowCount: number,
): Column | undefined {
  const [leftScale, rightScale] = args.map((argument) => scaleOf(argument.type));
  const exactScale = name === '*' ? leftScale + rightScale : Math.max(leftScale, rightScale);
  if (type.kind === 'decimal' && (name === '/' || type.scale !== exactScale)) return undefined;
  const left = name === '*' ? operands[0] : upscaled(operands[0], exactScale - leftScale);
  const right = name === '*' ? operands[1] : upscaled(operands[1], exactScale - rightScale);
  if (!left || !right) return undefined;
  const valid = intersectMasks([left.valid, right.valid]);
  if ((name === '/' || name === '%') && hasZero(right, valid)) return undefined;
  return columnOf(type, combine(name, left, right, rowCount), valid);
}

/** The casts between numbers that lose nothing, and those to double. */
export function vectorCast({ operand, type }: CastExpr, lanes: Lanes): Column | undefined {
  const scale = scaleOf(operand.type);
  if (type.kind === 'double') {
    if (Number.isNaN(exactPowerOfTen(scale))) return undefined;
    return columnOf(type, scale === 0 ? lanes.numbers : withPower('/', lanes, scale), lanes.valid);
  }
  if (isFloating(operand.type) || isFloating(type) || scaleOf(type) < scale) return undefined;
  return columnOf(type, withPower('*', lanes, scaleOf(type) - scale), lanes.valid);
}

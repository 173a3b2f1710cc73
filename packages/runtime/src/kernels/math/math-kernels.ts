import { bindNegative, isFloating, MAX_BIGINT, saturateToBigint, type Value } from '@gemline/expr/internal';
import { plain, strict, type Kernel, type Kernels } from '../define/kernel';
import { hypot, pow } from './fdlibm';
import { ceilingKernel, rint, roundKernel } from './rounding';

type Quantity = number | bigint;

/** Spark gives null where Java would give NaN or minus infinity. */
function logarithm(compute: (value: number) => number, lowest = 0): Kernel {
  return plain((value: number) => (value <= lowest ? null : compute(value)));
}

function log(first: number, second?: number): Value {
  const [base, value] = second === undefined ? [Math.E, first] : [first, second];
  return base <= 0 || value <= 0 ? null : Math.log(value) / Math.log(base);
}

function factorial(count: number): bigint {
  return count === 0 ? 1n : BigInt(count) * factorial(count - 1);
}

const LARGEST_FACTORIAL = 20;

/** V8 computes `exp` as Java does, but corrects the last digit of this one value. */
const JAVA_EXP_OF_ONE = 2.7182818284590455;

function widthBucket(quantity: Quantity, from: Quantity, to: Quantity, buckets: bigint): Value {
  const [value, first, last] = [quantity, from, to].map(Number);
  const hasWidth = Number.isFinite(first) && Number.isFinite(last) && first !== last;
  if (buckets <= 0n || buckets === MAX_BIGINT || Number.isNaN(value) || !hasWidth) return null;
  if (first < last ? value < first : value > first) return 0n;
  if (first < last ? value >= last : value <= last) return buckets + 1n;
  return BigInt.asIntN(64, saturateToBigint((Number(buckets) * (value - first)) / (last - first)) + 1n);
}

const abs = strict(({ type }, semantics) => {
  const negate = bindNegative(type, semantics);
  return isFloating(type) ? Math.abs : (value: Quantity) => (value < 0 ? negate(value as never) : value);
});

export const MATH_KERNELS: Kernels = {
  abs,
  sign: plain((value: Quantity) => Math.sign(Number(value))),
  round: roundKernel('halfUp'),
  bround: roundKernel('halfEven'),
  ceil: ceilingKernel('ceiling'),
  floor: ceilingKernel('floor'),
  rint: plain(rint),
  sqrt: plain(Math.sqrt),
  cbrt: plain(Math.cbrt),
  pow: plain(pow),
  exp: plain((value: number) => (value === 1 ? JAVA_EXP_OF_ONE : Math.exp(value))),
  expm1: plain(Math.expm1),
  ln: logarithm(Math.log),
  log: plain(log),
  log10: logarithm(Math.log10),
  log2: logarithm((value) => Math.log(value) / Math.LN2),
  log1p: logarithm(Math.log1p, -1),
  hypot: plain(hypot),
  factorial: plain((count: number) => (count < 0 || count > LARGEST_FACTORIAL ? null : factorial(count))),
  sin: plain(Math.sin),
  cos: plain(Math.cos),
  tan: plain(Math.tan),
  cot: plain((radians: number) => 1 / Math.tan(radians)),
  asin: plain(Math.asin),
  acos: plain(Math.acos),
  atan: plain(Math.atan),
  // Spark adds zero to turn -0.0 into 0.0.
  atan2: plain((y: number, x: number) => Math.atan2(y + 0, x + 0)),
  sinh: plain(Math.sinh),
  cosh: plain((value: number) =>
    Math.abs(value) === 1 ? JAVA_EXP_OF_ONE / 2 + 0.5 / JAVA_EXP_OF_ONE : Math.cosh(value),
  ),
  tanh: plain(Math.tanh),
  degrees: plain((radians: number) => radians * (180 / Math.PI)),
  radians: plain((degrees: number) => degrees * (Math.PI / 180)),
  e: plain(() => Math.E),
  pi: plain(() => Math.PI),
  width_bucket: plain(widthBucket),
};

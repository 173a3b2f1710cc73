import { bindNegative, isFloating, MAX_BIGINT, saturateToBigint, type Value } from '@gemline/expr';
import type { Kernel, Kernels } from '../kernel';
import { hypot } from './hypot';
import { ceilingKernel, rint, roundKernel } from './rounding';

type Quantity = number | bigint;

function strict(compute: (...args: never[]) => Value): Kernel {
  return { mode: 'strict', bind: () => compute };
}

/** Spark gives null where Java would give NaN or minus infinity. */
function logarithm(compute: (value: number) => number, lowest = 0): Kernel {
  return strict((value: number) => (value <= lowest ? null : compute(value)));
}

function log(first: number, second?: number): Value {
  const [base, value] = second === undefined ? [Math.E, first] : [first, second];
  return base <= 0 || value <= 0 ? null : Math.log(value) / Math.log(base);
}

function factorial(count: number): bigint {
  return count === 0 ? 1n : BigInt(count) * factorial(count - 1);
}

const LARGEST_FACTORIAL = 20;

function widthBucket(quantity: Quantity, from: Quantity, to: Quantity, buckets: bigint): Value {
  const [value, first, last] = [quantity, from, to].map(Number);
  const hasWidth = Number.isFinite(first) && Number.isFinite(last) && first !== last;
  if (buckets <= 0n || buckets === MAX_BIGINT || Number.isNaN(value) || !hasWidth) return null;
  if (first < last ? value < first : value > first) return 0n;
  if (first < last ? value >= last : value <= last) return buckets + 1n;
  return BigInt.asIntN(64, saturateToBigint((Number(buckets) * (value - first)) / (last - first)) + 1n);
}

const abs: Kernel = {
  mode: 'strict',
  bind({ type }) {
    const negate = bindNegative(type);
    return isFloating(type) ? Math.abs : (value: Quantity) => (value < 0 ? negate(value as never) : value);
  },
};

export const MATH_KERNELS: Kernels = {
  abs,
  sign: strict((value: Quantity) => Math.sign(Number(value))),
  round: roundKernel('halfUp'),
  bround: roundKernel('halfEven'),
  ceil: ceilingKernel('ceiling'),
  floor: ceilingKernel('floor'),
  rint: strict(rint),
  sqrt: strict(Math.sqrt),
  cbrt: strict(Math.cbrt),
  pow: strict(Math.pow),
  exp: strict(Math.exp),
  expm1: strict(Math.expm1),
  ln: logarithm(Math.log),
  log: strict(log),
  log10: logarithm(Math.log10),
  log2: logarithm((value) => Math.log(value) / Math.LN2),
  log1p: logarithm(Math.log1p, -1),
  hypot: strict(hypot),
  factorial: strict((count: number) => (count < 0 || count > LARGEST_FACTORIAL ? null : factorial(count))),
  sin: strict(Math.sin),
  cos: strict(Math.cos),
  tan: strict(Math.tan),
  cot: strict((radians: number) => 1 / Math.tan(radians)),
  asin: strict(Math.asin),
  acos: strict(Math.acos),
  atan: strict(Math.atan),
  // Spark adds zero to turn -0.0 into 0.0.
  atan2: strict((y: number, x: number) => Math.atan2(y + 0, x + 0)),
  sinh: strict(Math.sinh),
  cosh: strict(Math.cosh),
  tanh: strict(Math.tanh),
  degrees: strict((radians: number) => radians * (180 / Math.PI)),
  radians: strict((degrees: number) => degrees * (Math.PI / 180)),
  e: strict(() => Math.E),
  pi: strict(() => Math.PI),
  width_bucket: strict(widthBucket),
};

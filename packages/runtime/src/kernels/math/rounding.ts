import {
  decimalToDouble,
  describeValue,
  exactOfDouble,
  fitsDecimal,
  integerValue,
  isFloating,
  nearestFloat,
  rescale,
  saturateToBigint,
  typeName,
  ValueError,
  type CallExpr,
  type Rounding,
  type Value,
} from '@gemline/expr';
import { scaleOf } from '../../columns';
import { strict, type Kernel } from '../define/kernel';

/** No double or decimal has a digit further than this from the point. */
const FURTHEST_PLACE = 400;

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** Spark rounds the digits that Java prints. Away from a half those round as the binary value does, which is quicker. */
function roundFloating(value: number, places: number, rounding: Rounding, isFloat: boolean): number {
  if (!Number.isFinite(value)) return value;
  const scaled = value * POWERS_OF_TEN[places];
  const nearest = Math.round(scaled);
  if (!isFloat && Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499)
    return nearest / POWERS_OF_TEN[places] + 0;
  const { unscaled, scale } = exactOfDouble(value);
  const kept = Math.min(scale, Math.max(places, -FURTHEST_PLACE));
  const rounded = rescale(unscaled, scale, kept, rounding);
  return isFloat ? nearestFloat(`${rounded}e${-kept}`) : decimalToDouble(rounded, kept);
}

function bindExact(
  { args: [{ type: from }], type }: CallExpr,
  rounding: Rounding,
): (value: never, places?: number) => Value {
  const scale = scaleOf(from);
  const fit = (rounded: bigint): Value | undefined => {
    if (type.kind !== 'decimal') return integerValue(rounded, type);
    return fitsDecimal(rounded, type) ? rounded : undefined;
  };
  return (value: number | bigint, places = 0) => {
    const kept = Math.min(scale, Math.max(places, -FURTHEST_PLACE));
    const rounded = rescale(rescale(BigInt(value), scale, kept, rounding), kept, Math.max(kept, 0));
    const result = fit(rounded);
    if (result !== undefined) return result;
    throw new ValueError(
      'arithmetic-overflow',
      `Rounded, ${describeValue(value, from)} does not fit ${typeName(type)}.`,
    );
  };
}

export function roundKernel(rounding: 'halfUp' | 'halfEven'): Kernel {
  return strict((call) => {
    if (!isFloating(call.type)) return bindExact(call, rounding);
    const isFloat = call.type.kind === 'float';
    return (value: number, places = 0) => roundFloating(value, places, rounding, isFloat);
  });
}

export function ceilingKernel(rounding: 'ceiling' | 'floor'): Kernel {
  const toWhole = rounding === 'ceiling' ? Math.ceil : Math.floor;
  return strict((call) =>
    isFloating(call.args[0].type) ? (value: number) => saturateToBigint(toWhole(value)) : bindExact(call, rounding),
  );
}

/** The nearest whole number, with halves to the even one. Adding 2^52 leaves a double no room for a fraction. */
export function rint(value: number): number {
  const magnitude = Math.abs(value);
  return magnitude < 2 ** 52 ? Math.sign(value) * (magnitude + 2 ** 52 - 2 ** 52) : value;
}

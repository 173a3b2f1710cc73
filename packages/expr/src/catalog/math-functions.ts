import type { Expected } from '../coercion/implicit-cast';
import { isAnsiInterval } from '../datetime/intervals/interval-units';
import type { Expr } from '../tree/expr';
import { BIGINT, DOUBLE, INT, type DataType } from '../types/data-type';
import { boundedDecimal, wholeDigits } from '../types/decimal-types';
import { arithmeticTyping } from './operators/arithmetic-typing';
import { definer, type FunctionDefinition, type Typing, type TypingContext } from './typing/function-definition';
import { coerce, constantArgument, demand, signature, typeMismatch, typeOfFirst } from './typing/signature';

/** Rounding up can add a digit. */
function roundedType(type: DataType, scale: number): DataType {
  if (type.kind !== 'decimal') return type;
  const whole = wholeDigits(type) + 1;
  if (scale < 0) return boundedDecimal(Math.max(whole, 1 - scale), 0);
  const kept = Math.min(type.scale, scale);
  return boundedDecimal(whole + kept, kept);
}

function scaleOf(scale: Expr, context: TypingContext): number | null {
  return constantArgument(scale, 'scale', context).value as number | null;
}

const roundTyping: Typing = ([given, givenScale], context) => {
  const value = coerce(given, 'numeric', context);
  if (!givenScale) return { args: [value], type: roundedType(value.type, 0) };
  const scale = coerce(givenScale, INT, context);
  return { args: [value, scale], type: roundedType(value.type, scaleOf(scale, context) ?? 0) };
};

/** With a scale, `ceil` and `floor` make a decimal of any number. */
const ceilingTyping: Typing = ([given, scale], context) => {
  if (!scale) {
    const value = coerce(given, [DOUBLE, 'decimal', BIGINT], context);
    const { type } = value;
    return { args: [value], type: type.kind !== 'decimal' ? BIGINT : type.scale === 0 ? type : roundedType(type, 0) };
  }
  const places = scaleOf(demand(scale, INT, context), context);
  if (places === null) throw typeMismatch(`The scale of ${context.name} must not be null.`, scale);
  const value = coerce(given, 'decimal', context);
  return { args: [value, scale], type: roundedType(value.type, places) };
};

const define = definer('math');

const real = signature([DOUBLE], DOUBLE);
const INTERVALS: readonly Expected[] = ['yearMonthInterval', 'dayTimeInterval'];

const widthBucket: Typing = (args, context) => {
  const { type } = args[0];
  const measure = isAnsiInterval(type) ? type.kind : DOUBLE;
  return signature([measure, measure, measure, BIGINT], BIGINT)(args, context);
};

export const MATH_FUNCTIONS: readonly FunctionDefinition[] = [
  define('abs(value)', signature([['numeric', ...INTERVALS]], typeOfFirst), 'The value without its sign.'),
  define('sign(value)', signature([[DOUBLE, ...INTERVALS]], DOUBLE), '-1.0, 0.0 or 1.0.', { aliases: ['signum'] }),
  define('round(value, scale?)', roundTyping, 'Rounds to a number of decimal places. Halves go away from zero.'),
  define('bround(value, scale?)', roundTyping, 'Rounds to a number of decimal places. Halves go to the even digit.'),
  define('ceil(value, scale?)', ceilingTyping, 'Rounds up.', { aliases: ['ceiling'] }),
  define('floor(value, scale?)', ceilingTyping, 'Rounds down.'),
  define('rint(value)', real, 'The nearest whole number, as a double. Halves go to the even one.'),
  define('mod(dividend, divisor)', arithmeticTyping('%'), 'The remainder, with the sign of the dividend.'),
  define('pmod(dividend, divisor)', arithmeticTyping('pmod'), 'The remainder, never negative for a positive divisor.'),
  define('try_add(left, right)', arithmeticTyping('+'), 'The sum, or null on overflow.'),
  define('try_subtract(left, right)', arithmeticTyping('-'), 'The difference, or null on overflow.'),
  define('try_multiply(left, right)', arithmeticTyping('*'), 'The product, or null on overflow.'),
  define('try_divide(dividend, divisor)', arithmeticTyping('/'), 'The quotient, or null if the divisor is zero.'),
  define('try_mod(dividend, divisor)', arithmeticTyping('%'), 'The remainder, or null if the divisor is zero.', {
    since: '4.0',
  }),
  define('sqrt(value)', real, 'The square root. NaN for a negative number.'),
  define('cbrt(value)', real, 'The cube root.'),
  define('pow(base, exponent)', real, 'The base raised to the exponent.', { aliases: ['power'] }),
  define('exp(value)', real, 'e raised to the value.'),
  define('expm1(value)', real, 'exp(value) - 1, precise near zero.'),
  define('ln(value)', real, 'The natural logarithm. Null unless the value is above zero.'),
  define('log(baseOrValue, value?)', real, 'The logarithm to a base, or with one argument the natural logarithm.'),
  define('log10(value)', real, 'The logarithm to base 10.'),
  define('log2(value)', real, 'The logarithm to base 2.'),
  define('log1p(value)', real, 'ln(1 + value), precise near zero.'),
  define('hypot(x, y)', real, 'The square root of x squared plus y squared.'),
  define('factorial(value)', signature([INT], BIGINT), 'The factorial. Null unless the value is from 0 to 20.'),
  define('sin(radians)', real, 'The sine.'),
  define('cos(radians)', real, 'The cosine.'),
  define('tan(radians)', real, 'The tangent.'),
  define('cot(radians)', real, 'The cotangent.'),
  define('asin(value)', real, 'The angle with this sine, in radians.'),
  define('acos(value)', real, 'The angle with this cosine, in radians.'),
  define('atan(value)', real, 'The angle with this tangent, in radians.'),
  define('atan2(y, x)', real, 'The angle of the point (x, y) from the x axis, in radians.'),
  define('sinh(value)', real, 'The hyperbolic sine.'),
  define('cosh(value)', real, 'The hyperbolic cosine.'),
  define('tanh(value)', real, 'The hyperbolic tangent.'),
  define('degrees(radians)', real, 'The angle in degrees.'),
  define('radians(degrees)', real, 'The angle in radians.'),
  define('e()', real, "Euler's number."),
  define('pi()', real, 'The ratio of a circle to its diameter.'),
  define(
    'width_bucket(value, min, max, buckets)',
    widthBucket,
    'Which of the equal buckets from min to max holds the value, from 1. Outside them it is 0 or buckets + 1.',
  ),
];

import type { Expr } from '../../expr';
import { BIGINT, DOUBLE, INT, type DataType } from '../../types/data-type';
import { boundedDecimal, wholeDigits } from '../../types/decimal-types';
import type { Typing, TypingContext } from '../function-definition';
import { coerce, constantArgument, demand, typeMismatch } from '../signature';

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

export const roundTyping: Typing = ([given, givenScale], context) => {
  const value = coerce(given, 'numeric', context);
  if (!givenScale) return { args: [value], type: roundedType(value.type, 0) };
  const scale = coerce(givenScale, INT, context);
  return { args: [value, scale], type: roundedType(value.type, scaleOf(scale, context) ?? 0) };
};

/** With a scale, `ceil` and `floor` make a decimal of any number. */
export const ceilingTyping: Typing = ([given, scale], context) => {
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

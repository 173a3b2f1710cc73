import { castTo } from '../coercion/implicit-cast';
import { DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL } from '../datetime/intervals/interval-units';
import { AnalysisError, UnsupportedError } from '../errors';
import type { Expr } from '../expr';
import { arrayType, BIGINT, BOOLEAN, DOUBLE, INT, isIntegral, type DataType } from '../types/data-type';
import { boundedDecimal } from '../types/decimal-types';
import { containsKind, isOrderable } from '../types/schema';
import { typeName } from '../types/type-name';
import type { Typing, TypingContext } from './function-definition';
import { coerce, constantArgument, demand, positiveCount, typeMismatch } from './signature';

const MOST_TOP_VALUES = 100_000;

function quantity(argument: Expr, context: TypingContext): Expr {
  return coerce(argument, ['numeric', 'yearMonthInterval', 'dayTimeInterval'], context);
}

/** Spark adds up timestamps as seconds since 1970. */
function summand(argument: Expr, context: TypingContext): Expr {
  return argument.type.kind === 'timestamp' ? castTo(argument, DOUBLE) : quantity(argument, context);
}

/** The type of a value that lies between others: an interval with all its fields, or a double. */
function interpolatedType({ kind }: DataType): DataType {
  if (kind === 'yearMonthInterval') return YEAR_MONTH_INTERVAL;
  return kind === 'dayTimeInterval' ? DAY_TIME_INTERVAL : DOUBLE;
}

export const sumTyping: Typing = ([given], context) => {
  const value = summand(given, context);
  const { type } = value;
  if (type.kind === 'decimal') return { args: [value], type: boundedDecimal(type.precision + 10, type.scale) };
  return { args: [value], type: isIntegral(type) ? BIGINT : type.kind === 'float' ? DOUBLE : type };
};

export const averageTyping: Typing = ([given], context) => {
  const value = summand(given, context);
  const { type } = value;
  return {
    args: [value],
    type: type.kind === 'decimal' ? boundedDecimal(type.precision + 4, type.scale + 4) : interpolatedType(type),
  };
};

export const medianTyping: Typing = ([given], context) => {
  const value = quantity(given, context);
  return { args: [value], type: interpolatedType(value.type) };
};

function fractions(given: Expr, context: TypingContext): Expr {
  const argument = coerce(given, given.type.kind === 'array' ? arrayType(DOUBLE) : DOUBLE, context);
  const { value } = constantArgument(argument, 'fraction', context);
  if ([value].flat().every((fraction) => typeof fraction === 'number' && fraction >= 0 && fraction <= 1))
    return argument;
  throw new AnalysisError('invalid-argument', `The fraction of ${context.name} must be from 0 to 1.`, given.span);
}

export const percentileTyping: Typing = ([given, fraction, frequency], context) => {
  const value = quantity(given, context);
  const type = interpolatedType(value.type);
  return {
    args: [value, fractions(fraction, context), frequency && coerce(frequency, 'integral', context)].filter(Boolean),
    type: fraction.type.kind === 'array' ? arrayType(type) : type,
  };
};

export const modeTyping: Typing = (args, context) => {
  const [value, deterministic] = args;
  if (
    deterministic &&
    constantArgument(demand(deterministic, BOOLEAN, context), 'second argument', context).value === null
  ) {
    throw typeMismatch(`The second argument of ${context.name} must be true or false.`, deterministic);
  }
  // The preview settles ties by order, which a map or a calendar interval lacks.
  if (!isOrderable(value.type))
    throw new UnsupportedError(`The preview has no ${context.name} of ${typeName(value.type)}.`);
  return { args, type: value.type };
};

export const extremeByTyping: Typing = ([value, ordering, count], context) => {
  const args = [value, demand(ordering, 'orderable', context)];
  if (!count) return { args, type: value.type };
  return {
    args: [...args, positiveCount(coerce(count, INT, context), 'count', context, MOST_TOP_VALUES)],
    type: arrayType(value.type),
  };
};

export const collectSetTyping: Typing = (args, { name }) => {
  if (containsKind(args[0].type, 'map')) throw typeMismatch(`${name} cannot compare maps.`, args[0]);
  return { args, type: arrayType(args[0].type) };
};

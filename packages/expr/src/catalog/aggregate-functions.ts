import { castTo } from '../coercion/implicit-cast';
import { DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL } from '../datetime/intervals/interval-units';
import { AnalysisError, UnsupportedError } from '../diagnostics/errors';
import type { Expr } from '../tree/expr';
import { arrayType, BIGINT, BOOLEAN, DOUBLE, INT, isIntegral, type DataType } from '../types/data-type';
import { boundedDecimal } from '../types/decimal-types';
import { containsKind, isOrderable } from '../types/schema';
import { typeName } from '../types/type-name';
import { definer, type FunctionDefinition, type Typing, type TypingContext } from './typing/function-definition';
import {
  coerce,
  constantArgument,
  demand,
  positiveCount,
  signature,
  typeMismatch,
  typeOfFirst,
} from './typing/signature';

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

const sumTyping: Typing = ([given], context) => {
  const value = summand(given, context);
  const { type } = value;
  if (type.kind === 'decimal') return { args: [value], type: boundedDecimal(type.precision + 10, type.scale) };
  return { args: [value], type: isIntegral(type) ? BIGINT : type.kind === 'float' ? DOUBLE : type };
};

const averageTyping: Typing = ([given], context) => {
  const value = summand(given, context);
  const { type } = value;
  return {
    args: [value],
    type: type.kind === 'decimal' ? boundedDecimal(type.precision + 4, type.scale + 4) : interpolatedType(type),
  };
};

const medianTyping: Typing = ([given], context) => {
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

const percentileTyping: Typing = ([given, fraction, frequency], context) => {
  const value = quantity(given, context);
  const type = interpolatedType(value.type);
  return {
    args: [value, fractions(fraction, context), frequency && coerce(frequency, 'integral', context)].filter(Boolean),
    type: fraction.type.kind === 'array' ? arrayType(type) : type,
  };
};

const modeTyping: Typing = (args, context) => {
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

const extremeByTyping: Typing = ([value, ordering, count], context) => {
  const args = [value, demand(ordering, 'orderable', context)];
  if (!count) return { args, type: value.type };
  return {
    args: [...args, positiveCount(coerce(count, INT, context), 'count', context, MOST_TOP_VALUES)],
    type: arrayType(value.type),
  };
};

const collectSetTyping: Typing = (args, { name }) => {
  if (containsKind(args[0].type, 'map')) throw typeMismatch(`${name} cannot compare maps.`, args[0]);
  return { args, type: arrayType(args[0].type) };
};

const define = definer('aggregate', 'aggregate');

const statistic = signature([DOUBLE], DOUBLE);
const logical = signature([BOOLEAN], BOOLEAN);
const extreme = signature(['orderable'], typeOfFirst);
const pick = signature(['any'], typeOfFirst);

export const AGGREGATE_FUNCTIONS: readonly FunctionDefinition[] = [
  define(
    'count(value, ...values)',
    signature(['any'], BIGINT),
    'The number of rows where no argument is null. count(*) counts every row.',
  ),
  define('count_if(condition)', signature([BOOLEAN], BIGINT), 'The number of rows where the condition is true.'),
  define('sum(value)', sumTyping, 'The total of the values that are not null.'),
  define('try_sum(value)', sumTyping, 'The total, or null if it overflows.'),
  define('avg(value)', averageTyping, 'The mean of the values that are not null.', { aliases: ['mean'] }),
  define('try_avg(value)', averageTyping, 'The mean, or null if it overflows.'),
  define('min(value)', extreme, 'The smallest value.'),
  define('max(value)', extreme, 'The largest value. NaN is larger than any number.'),
  define(
    'min_by(value, ordering, count?)',
    extremeByTyping,
    'The value from the row with the smallest ordering. With a count (Spark 4.2), an array from that many rows.',
  ),
  define(
    'max_by(value, ordering, count?)',
    extremeByTyping,
    'The value from the row with the largest ordering. With a count (Spark 4.2), an array from that many rows.',
  ),
  define('first(value, ignoreNulls?)', pick, 'The value from the first row.', {
    aliases: ['first_value'],
    nullTreatment: true,
  }),
  define('last(value, ignoreNulls?)', pick, 'The value from the last row.', {
    aliases: ['last_value'],
    nullTreatment: true,
  }),
  define('any_value(value, ignoreNulls?)', pick, 'The value from any one row.', { nullTreatment: true }),
  define('bool_and(condition)', logical, 'True if every value that is not null is true.', { aliases: ['every'] }),
  define('bool_or(condition)', logical, 'True if at least one value is true.', { aliases: ['any', 'some'] }),
  define(
    'collect_list(value)',
    signature(['any'], (args) => arrayType(typeOfFirst(args))),
    'An array of the values that are not null.',
    { aliases: ['array_agg'] },
  ),
  define(
    'collect_set(value)',
    collectSetTyping,
    'An array of the distinct values that are not null, in no fixed order.',
  ),
  define('median(value)', medianTyping, 'The middle value, or the mean of the two in the middle.'),
  define(
    'percentile(value, fraction, frequency?)',
    percentileTyping,
    'The exact percentile at a fraction from 0 to 1, or at each of an array of them.',
  ),
  define(
    'mode(value, deterministic?)',
    modeTyping,
    'The most frequent value. Among several it is any one, or the lowest if deterministic is true (Spark 4).',
  ),
  define('stddev(value)', statistic, 'The sample standard deviation.', { aliases: ['std', 'stddev_samp'] }),
  define('stddev_pop(value)', statistic, 'The population standard deviation.'),
  define('variance(value)', statistic, 'The sample variance.', { aliases: ['var_samp'] }),
  define('var_pop(value)', statistic, 'The population variance.'),
  define('skewness(value)', statistic, 'How lopsided the values are around their mean.'),
  define(
    'kurtosis(value)',
    statistic,
    'How heavy the tails of the values are, next to those of a normal distribution.',
  ),
  define('covar_samp(x, y)', statistic, 'The sample covariance of the pairs without a null.'),
  define('covar_pop(x, y)', statistic, 'The population covariance of the pairs without a null.'),
  define('corr(x, y)', statistic, "Pearson's correlation of the pairs without a null."),
];

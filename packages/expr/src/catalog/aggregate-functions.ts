import { arrayType, BIGINT, BOOLEAN, DOUBLE } from '../types/data-type';
import {
  averageTyping,
  collectSetTyping,
  extremeByTyping,
  medianTyping,
  modeTyping,
  percentileTyping,
  sumTyping,
} from './aggregate-typings';
import { definer } from './define';
import type { FunctionDefinition } from './function-definition';
import { signature, typeOfFirst } from './signature';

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

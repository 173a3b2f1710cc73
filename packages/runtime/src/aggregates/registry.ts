import { mainName, type AggregateExpr } from '@gemline/expr/internal';
import { intersectMasks, truthOf } from '../columns';
import { RowError } from '../errors/row-error';
import type { AggregateKernel, Aggregation } from './aggregate-kernel';
import { collectList, collectSet, withBag, type BagFactory } from './collect';
import {
  correlation,
  kurtosis,
  populationCovariance,
  populationDeviation,
  populationVariance,
  sampleCovariance,
  sampleDeviation,
  sampleVariance,
  skewness,
} from './moments';
import { numberResult } from './number-results';
import { mostFrequent, percentile, topValues } from './order-statistics';
import { first, last, max, maxBy, min, minBy } from './picks';
import { average, sum } from './sum';

const count: Aggregation = ({ call, counted }, sets) => numberResult(call.type, new Float64Array(sets.sizes(counted)));

const countIf: Aggregation = (input, sets) =>
  count({ ...input, counted: intersectMasks([input.counted, truthOf(input.args[0])]) }, sets);

type NullRule = AggregateKernel['skipsNullsOf'];

const everyArgument: NullRule = (args) => args;
const theOrdering: NullRule = (args) => args.slice(1);
const onRequest: NullRule = (args, { ignoreNulls }) => (ignoreNulls ? args : []);

function kernel(aggregate: Aggregation, skipsNullsOf = everyArgument): AggregateKernel {
  return { skipsNullsOf, aggregate };
}

function listing(bag: BagFactory, constants: readonly number[] = [], skipsNullsOf = everyArgument): AggregateKernel {
  return { constants, skipsNullsOf, aggregate: withBag(bag) };
}

/** By the catalog's main name. */
export const AGGREGATE_KERNELS: Readonly<Record<string, AggregateKernel>> = {
  count: kernel(count),
  count_if: kernel(countIf),
  sum: kernel(sum),
  try_sum: kernel(sum),
  avg: kernel(average),
  try_avg: kernel(average),
  min: kernel(min),
  max: kernel(max),
  bool_and: kernel(min),
  bool_or: kernel(max),
  min_by: kernel(minBy, theOrdering),
  max_by: kernel(maxBy, theOrdering),
  first: kernel(first, onRequest),
  any_value: kernel(first, onRequest),
  last: kernel(last, onRequest),
  var_pop: kernel(populationVariance),
  variance: kernel(sampleVariance),
  stddev_pop: kernel(populationDeviation),
  stddev: kernel(sampleDeviation),
  skewness: kernel(skewness),
  kurtosis: kernel(kurtosis),
  covar_pop: kernel(populationCovariance),
  covar_samp: kernel(sampleCovariance),
  corr: kernel(correlation),
  collect_list: listing(collectList),
  collect_set: listing(collectSet),
  median: listing(percentile),
  percentile: listing(percentile, [1]),
  mode: listing(mostFrequent('lowest'), [1]),
};

export function aggregateKernel(call: AggregateExpr): AggregateKernel {
  const name = mainName(call);
  const isTopList = (name === 'min_by' || name === 'max_by') && call.args.length === 3;
  return isTopList ? listing(topValues(name === 'min_by' ? 'asc' : 'desc'), [2], theOrdering) : AGGREGATE_KERNELS[name];
}

/** A `RowError` points at the call. */
export const runAggregate: Aggregation = (input, sets) => {
  try {
    return aggregateKernel(input.call).aggregate(input, sets);
  } catch (error) {
    throw error instanceof RowError ? new RowError(error.code, error.message, error.row, input.call.span) : error;
  }
};

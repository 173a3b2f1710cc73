import { findFunction, type AggregateExpr } from '@gemline/expr';
import type { AccumulatorFactory, AggregateKernel, BagFactory } from './aggregate-kernel';
import { collectList, collectSet } from './collect';
import { count, countIf } from './count';
import { correlation, populationCovariance, sampleCovariance } from './covariance';
import {
  kurtosis,
  populationDeviation,
  populationVariance,
  sampleDeviation,
  sampleVariance,
  skewness,
} from './moments';
import { mostFrequent, percentile, topValues } from './order-statistics';
import { first, last, max, maxBy, min, minBy } from './picks';
import { average, sum } from './sum';

type NullRule = AggregateKernel['skipsNullsOf'];

const everyArgument: NullRule = (args) => args;
const theOrdering: NullRule = (args) => args.slice(1);
const onRequest: NullRule = (args, { ignoreNulls }) => (ignoreNulls ? args : []);

function merging(accumulator: AccumulatorFactory, skipsNullsOf = everyArgument): AggregateKernel {
  return { skipsNullsOf, method: { accumulator } };
}

function listing(bag: BagFactory, constants: readonly number[] = [], skipsNullsOf = everyArgument): AggregateKernel {
  return { constants, skipsNullsOf, method: { bag } };
}

/** By the catalog's main name. */
export const AGGREGATE_KERNELS: Readonly<Record<string, AggregateKernel>> = {
  count: merging(count),
  count_if: merging(countIf),
  sum: merging(sum),
  try_sum: merging(sum),
  avg: merging(average),
  try_avg: merging(average),
  min: merging(min),
  max: merging(max),
  bool_and: merging(min),
  bool_or: merging(max),
  min_by: merging(minBy, theOrdering),
  max_by: merging(maxBy, theOrdering),
  first: merging(first, onRequest),
  any_value: merging(first, onRequest),
  last: merging(last, onRequest),
  var_pop: merging(populationVariance),
  variance: merging(sampleVariance),
  stddev_pop: merging(populationDeviation),
  stddev: merging(sampleDeviation),
  skewness: merging(skewness),
  kurtosis: merging(kurtosis),
  covar_pop: merging(populationCovariance),
  covar_samp: merging(sampleCovariance),
  corr: merging(correlation),
  collect_list: listing(collectList),
  collect_set: listing(collectSet),
  median: listing(percentile),
  percentile: listing(percentile, [1]),
  mode: listing(mostFrequent('lowest'), [1]),
};

export function mainName({ name }: Pick<AggregateExpr, 'name'>): string {
  return findFunction(name)?.name ?? name;
}

export function aggregateKernel(call: AggregateExpr): AggregateKernel {
  const name = mainName(call);
  const isTopList = (name === 'min_by' || name === 'max_by') && call.args.length === 3;
  return isTopList ? listing(topValues(name === 'min_by' ? 'asc' : 'desc'), [2], theOrdering) : AGGREGATE_KERNELS[name];
}

import pl, { type DataFrame, type Expr } from 'nodejs-polars';
import { checksumOf } from '../cases/case';
import { MOVING_ROWS, type WindowCase } from '../cases/window-cases';
import type { DataSet } from '../data';
import { timed } from '../measure';
import type { Engine } from './engine';

const MOVING = { windowSize: MOVING_ROWS, minPeriods: 1 };

function over(expr: Expr, [first, ...others]: readonly string[]): Expr {
  return (first === undefined ? expr : expr.over(first, ...others)).alias('result');
}

/** Polars has no ordered windows here: the rows are sorted first, and each partition is then read in that order. */
function compute(
  orders: DataFrame,
  { calculation, shape: { partitionBy }, orderBy }: WindowCase,
): DataFrame | undefined {
  const keys = [...partitionBy, ...orderBy];
  const add = (expr: Expr, ...reads: string[]): DataFrame =>
    orders
      .select(...new Set(['id', ...keys, ...reads]))
      .sort(keys)
      .withColumn(over(expr, partitionBy));
  switch (calculation) {
    case 'row_number':
      return add(pl.col('id').cumCount());
    case 'rank':
      return add(pl.col('id').cumCount()).withColumn(over(pl.col('result').min(), keys));
    case 'lag':
      return add(pl.col('price').shift(1), 'price');
    case 'running sum':
      return add(pl.col('quantity').cumSum(), 'quantity');
    case 'moving average':
      return add(pl.col('price').rollingMean(MOVING), 'price');
    case 'moving maximum':
      return add(pl.col('price').rollingMax(MOVING), 'price');
    case 'decimal running sum':
      return add(pl.col('amount').cumSum(), 'amount');
    case '7-day range sum':
      return undefined;
  }
}

export function polars({ parquet, rowCount }: DataSet): Engine<WindowCase> {
  const orders = pl.readParquet(parquet);
  return {
    name: 'Polars',
    async run(job) {
      const { result, milliseconds } = await timed(() => compute(orders, job));
      return (
        result && {
          milliseconds,
          checksum() {
            const [ids, results] = ['id', 'result'].map(
              (name) => result.getColumn(name).cast(pl.Float64).toArray() as (number | null)[],
            );
            return checksumOf(
              rowCount,
              (row) => ids[row] ?? 0,
              (row) => results[row],
            );
          },
        }
      );
    },
    close() {},
  };
}

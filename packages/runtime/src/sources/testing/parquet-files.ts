import { readFileSync } from 'node:fs';

/** Two rows that Spark wrote with its default settings. The tests on real Spark cover the other types and codecs. */
export const ORDERS_PARQUET = readFileSync(new URL('orders.parquet', import.meta.url));

/** Many rows in few bytes: DuckDB's `COPY (SELECT 1 AS one FROM range(50000)) TO 'ones.parquet'`. */
export const ONES_PARQUET = readFileSync(new URL('ones.parquet', import.meta.url));

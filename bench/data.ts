import { DuckDBInstance } from '@duckdb/node-api';
import { existsSync } from 'node:fs';
import path from 'node:path';

export const FULL_ROWS = 1_000_000;

export interface DataSet {
  readonly name: string;
  /** Both hold the same rows. */
  readonly csv: string;
  readonly parquet: string;
  readonly rowCount: number;
  /** Without it, a reader detects the types. */
  readonly schema?: readonly { readonly name: string; readonly type: string }[];
}

/** `type` is spelled alike in Spark and DuckDB. `formula` computes row `i` from hashes, so every run has the same data. */
interface ColumnRecipe {
  readonly name: string;
  readonly type: string;
  readonly formula: string;
}

function orderColumns(rowCount: number): ColumnRecipe[] {
  return [
    // A prime step visits every number once, in no order.
    { name: 'id', type: 'int', formula: `(i * 2654435761) % ${rowCount}` },
    { name: 'account', type: 'int', formula: `hash('account' || i) % ${rowCount / 100}` },
    {
      name: 'city',
      type: 'string',
      formula: `if(hash('c' || i) % 50 = 0, null, 'city ' || left(md5((hash('city' || i) % 1000)::text), 8))`,
    },
    {
      name: 'product',
      type: 'string',
      formula: `if(hash('p' || i) % 20 = 0, null, 'sku-' || hash('product' || i) % 5000)`,
    },
    { name: 'day', type: 'date', formula: `date '2022-01-01' + (hash('day' || i) % 1096)::int` },
    {
      name: 'placed',
      type: 'timestamp',
      formula: `timestamp '2022-01-01' + to_seconds(hash('placed' || i) % 94694400)`,
    },
    { name: 'quantity', type: 'int', formula: `1 + hash('quantity' || i) % 100` },
    { name: 'price', type: 'double', formula: `(hash('price' || i) % 10000000) / 10000` },
    { name: 'amount', type: 'decimal(10,2)', formula: `(hash('amount' || i) % 1000000) / 100` },
    { name: 'reference', type: 'bigint', formula: `hash('reference' || i) % 1000000000000` },
  ];
}

const ACCOUNT_COLUMNS: readonly ColumnRecipe[] = [
  { name: 'account', type: 'int', formula: 'i' },
  { name: 'segment', type: 'string', formula: `'segment ' || hash('segment' || i) % 12` },
  { name: 'discount', type: 'double', formula: `(hash('discount' || i) % 300) / 1000` },
];

async function write(
  folder: string,
  name: string,
  rowCount: number,
  columns: readonly ColumnRecipe[],
): Promise<DataSet> {
  const [csv, parquet] = ['csv', 'parquet'].map((format) => path.join(folder, `${name}-${rowCount}.${format}`));
  if (!existsSync(parquet)) {
    const database = await DuckDBInstance.create();
    const connection = await database.connect();
    const select = columns.map(({ name: column, type, formula }) => `(${formula})::${type} AS ${column}`).join(', ');
    await connection.run(`CREATE TABLE data AS SELECT ${select} FROM range(${rowCount}) AS rows(i)`);
    for (const file of [csv, parquet]) await connection.run(`COPY data TO ${sqlText(file)}`);
    connection.closeSync();
    database.closeSync();
  }
  return { name, csv, parquet, rowCount, schema: columns.map(({ name: column, type }) => ({ name: column, type })) };
}

export function sqlText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** Ten columns, with 100 rows for each account. */
export function orders(folder: string, rowCount = FULL_ROWS): Promise<DataSet> {
  return write(folder, 'orders', rowCount, orderColumns(rowCount));
}

export function accounts(folder: string): Promise<DataSet> {
  return write(folder, 'accounts', FULL_ROWS / 100, ACCOUNT_COLUMNS);
}

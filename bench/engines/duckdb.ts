import { DuckDBInstance } from '@duckdb/node-api';
import { checksumSql } from '../cases/case';
import { sqlText, type DataSet } from '../data';
import { timed } from '../measure';
import type { Engine } from './engine';

/** The answer goes into a table inside DuckDB, so that no time is spent on bringing it to JavaScript. */
export async function duckdb(data: readonly DataSet[], threads: 1 | 2): Promise<Engine> {
  const database = await DuckDBInstance.create(':memory:', { threads: String(threads) });
  const connection = await database.connect();
  for (const { name, parquet } of data) await connection.run(`CREATE TABLE ${name} AS FROM ${sqlText(parquet)}`);
  return {
    name: threads === 1 ? 'DuckDB, 1 thread' : 'DuckDB, 2 threads',
    async run(job) {
      await connection.run('DROP TABLE IF EXISTS answer');
      const { milliseconds } = await timed(() => connection.run(`CREATE TEMPORARY TABLE answer AS ${job.sql}`));
      return {
        milliseconds,
        async checksum() {
          const [[count, weightedSum]] = (await connection.runAndReadAll(checksumSql('answer', job))).getRows();
          return { count: Number(count), weightedSum: Number(weightedSum) };
        },
      };
    },
    close() {
      connection.closeSync();
      database.closeSync();
    },
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { installSpark } from '../../apps/api/src/spark/setup/install';
import { checksumSql } from '../cases/case';
import type { DataSet } from '../data';
import type { Engine } from './engine';

const PEER = fileURLToPath(new URL('spark_peer.py', import.meta.url));

interface Reply {
  readonly milliseconds: number;
  readonly rows: readonly (readonly number[])[];
}

/** One local session on two cores, with the tables cached. A run computes every row and writes it nowhere. */
export async function spark(data: readonly DataSet[]): Promise<Engine> {
  const { python, environment } = installSpark();
  const tables = JSON.stringify(Object.fromEntries(data.map(({ name, parquet }) => [name, parquet])));
  const child = spawn(python, [PEER, tables], { env: environment });
  const closed = once(child, 'close');
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ask = async (sql: string, collect: boolean): Promise<Reply> => {
    child.stdin.write(`${JSON.stringify({ sql, collect })}\n`);
    const { value, done } = await replies.next();
    if (done) throw new Error(`Spark stopped:\n${log}`);
    return JSON.parse(value) as Reply;
  };
  await ask('SELECT 1', true);
  return {
    name: 'Spark, local[2]',
    async run(job) {
      const { milliseconds } = await ask(job.sql, false);
      return {
        milliseconds,
        async checksum() {
          const [[count, weightedSum]] = (await ask(checksumSql(`(${job.sql})`, job), true)).rows;
          return { count, weightedSum };
        },
      };
    },
    async close() {
      child.stdin.end();
      await closed;
    },
  };
}

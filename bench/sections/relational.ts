import { RELATIONAL_CASES } from '../cases/relational-cases';
import { accounts, orders } from '../data';
import { duckdb } from '../engines/duckdb';
import { raceAll } from '../engines/engine';
import { gemline } from '../engines/gemline';
import { markdownTable, milliseconds, ratio } from '../markdown';
import type { Section } from '../section';

export const relational: Section = async ({ folder, repeats }) => {
  const data = [await orders(folder), await accounts(folder)];
  const engines = [await gemline(data), await duckdb(data, 1)];
  const rows: string[][] = [];
  for (const job of RELATIONAL_CASES) {
    const [ours, theirs] = await raceAll(job, engines, repeats);
    rows.push([job.name, milliseconds(ours), milliseconds(theirs), ratio(ours / theirs)]);
  }
  for (const engine of engines) await engine.close();
  return `### Group-by, join and sort, 1M rows\n\n${markdownTable(['Case', 'Gemline (ms)', 'DuckDB, 1 thread (ms)', 'Ratio (target 2)'], rows)}`;
};

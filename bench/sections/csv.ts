import type { Case } from '../cases/case';
import { orders, sqlText } from '../data';
import { duckdb } from '../engines/duckdb';
import { raceAll, type Engine } from '../engines/engine';
import { checksumOfTable, previewAfresh, tableOf } from '../engines/gemline';
import { markdownTable, milliseconds, ratio } from '../markdown';
import { timed } from '../measure';
import type { Section } from '../section';

export const csv: Section = async ({ folder, repeats }) => {
  const declared = await orders(folder);
  const peer = await duckdb([], 1);
  const types = declared.schema?.map(({ name, type }) => `${name}: ${sqlText(type)}`).join(', ');
  const variants = [
    { name: 'Types declared', data: declared, options: `, header = true, columns = {${types}}` },
    { name: 'Types detected', data: { ...declared, schema: undefined }, options: '' },
  ];
  const rows: string[][] = [];
  for (const { name, data, options } of variants) {
    const job: Case = { name, sql: `FROM read_csv(${sqlText(data.csv)}${options})`, key: 'id', result: 'amount' };
    const reader: Engine = {
      name: 'Gemline',
      async run() {
        const { result, milliseconds } = await timed(() => previewAfresh([data]));
        return { milliseconds, checksum: () => checksumOfTable(tableOf(result, data.name), job) };
      },
      close() {},
    };
    const [ours, theirs] = await raceAll(job, [reader, peer], repeats);
    rows.push([name, milliseconds(ours), milliseconds(theirs), ratio(ours / theirs)]);
  }
  await peer.close();
  const header = ['Case', 'Gemline (ms)', 'DuckDB, 1 thread (ms)', 'Ratio (target 2.5)'];
  return `### CSV to typed columns, 1M rows by 10 columns\n\n${markdownTable(header, rows)}`;
};

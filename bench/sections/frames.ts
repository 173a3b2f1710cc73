import { lastRows, SHAPES, windowCase } from '../cases/window-cases';
import { orders } from '../data';
import { duckdb } from '../engines/duckdb';
import { race, raceAll } from '../engines/engine';
import { gemline } from '../engines/gemline';
import { markdownTable, milliseconds, ratio } from '../markdown';
import type { Section } from '../section';

const FUNCTIONS = ['sum', 'avg', 'count', 'min', 'max', 'first', 'last', 'stddev'];
const [NARROW, WIDE] = [10, 100_000];

export const frames: Section = async ({ folder, repeats }) => {
  const data = [await orders(folder)];
  const [ours, judge] = [await gemline(data), await duckdb(data, 2)];
  const rows: string[][] = [];
  for (const name of FUNCTIONS) {
    const times: number[] = [];
    for (const size of [NARROW, WIDE]) {
      const job = windowCase(name, { expression: `${name}(price)`, frame: lastRows(size) }, SHAPES[SHAPES.length - 1]);
      await race(job, [ours, judge], 1);
      times.push(...(await raceAll(job, [ours], repeats)));
    }
    rows.push([name, ...times.map(milliseconds), ratio(times[1] / times[0])]);
  }
  await judge.close();
  const header = ['Function of a double', '10 rows (ms)', '100,000 rows (ms)', 'Ratio (target 1.5)'];
  return `### Frame size, 1M rows in one partition\n\n${markdownTable(header, rows)}`;
};

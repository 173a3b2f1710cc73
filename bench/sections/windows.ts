import { WINDOW_SUITE } from '../cases/window-cases';
import { orders } from '../data';
import { duckdb } from '../engines/duckdb';
import { raceAll } from '../engines/engine';
import { gemline } from '../engines/gemline';
import { markdownTable, milliseconds, ratio } from '../markdown';
import { geometricMean } from '../measure';
import type { Section } from '../section';

export const windows: Section = async ({ folder, repeats }) => {
  const data = [await orders(folder)];
  const engines = [await gemline(data), await duckdb(data, 1)];
  const rows: string[][] = [];
  const ratios: number[] = [];
  await raceAll(WINDOW_SUITE[0], engines, 1);
  for (const job of WINDOW_SUITE) {
    const [ours, theirs] = await raceAll(job, engines, repeats);
    ratios.push(ours / theirs);
    rows.push([job.calculation, job.shape.name, milliseconds(ours), milliseconds(theirs), ratio(ours / theirs)]);
  }
  for (const engine of engines) await engine.close();
  return [
    '### Window suite, 1M rows',
    markdownTable(['Calculation', 'Window', 'Gemline (ms)', 'DuckDB, 1 thread (ms)', 'Ratio'], rows, 2),
    `Geometric mean of the ratios: ${ratio(geometricMean(ratios))} (target 0.6). Worst: ${ratio(Math.max(...ratios))} (target 1.5).`,
  ].join('\n\n');
};

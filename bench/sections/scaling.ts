import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { WINDOW_SUITE } from '../cases/window-cases';
import { FULL_ROWS, orders, type DataSet } from '../data';
import { raceAll } from '../engines/engine';
import { gemline } from '../engines/gemline';
import { markdownTable, milliseconds, ratio, whole } from '../markdown';
import { geometricMean } from '../measure';
import type { Section } from '../section';

const FIVE_GEMS = fileURLToPath(new URL('five-gems.ts', import.meta.url));

async function suiteTime(data: DataSet, repeats: number): Promise<number> {
  const engine = await gemline([data]);
  const times: number[] = [];
  for (const job of WINDOW_SUITE) times.push(...(await raceAll(job, [engine], repeats)));
  return geometricMean(times);
}

/** In megabytes of resident memory. */
function peakMemory(data: DataSet): { total: number; added: number } {
  const output = execFileSync(process.execPath, ['--import', 'tsx', FIVE_GEMS, JSON.stringify(data)], {
    encoding: 'utf8',
  });
  const [before, after] = (JSON.parse(output) as number[]).map((kibibytes) => (kibibytes * 1024) / 1e6);
  return { total: after, added: after - before };
}

export const scaling: Section = async ({ folder, repeats }) => {
  const [small, large] = [await orders(folder, FULL_ROWS / 10), await orders(folder)];
  // The large data goes first, so that the small is not charged for warming up.
  const largeTime = await suiteTime(large, repeats);
  const smallTime = await suiteTime(small, repeats);
  const [smallMemory, largeMemory] = [peakMemory(small), peakMemory(large)];
  const rows = [
    [
      'Window suite, geometric mean (ms)',
      milliseconds(smallTime),
      milliseconds(largeTime),
      ratio(largeTime / smallTime),
      'ratio 13',
    ],
    [
      'Memory added by a CSV and 5 gems (MB)',
      whole(smallMemory.added),
      whole(largeMemory.added),
      ratio(largeMemory.added / smallMemory.added),
      'ratio 11',
    ],
    [
      'Peak memory of that process (MB)',
      whole(smallMemory.total),
      whole(largeMemory.total),
      ratio(largeMemory.total / smallMemory.total),
      '600 MB',
    ],
  ];
  return `### Scaling and memory\n\n${markdownTable(['Measure', '100,000 rows', '1M rows', 'Ratio', 'Target'], rows)}`;
};

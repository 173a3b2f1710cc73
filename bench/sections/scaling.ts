import { WINDOW_SUITE } from '../cases/window-cases';
import { FULL_ROWS, orders, type DataSet } from '../data';
import { raceAll } from '../engines/engine';
import { gemline } from '../engines/gemline';
import { markdownTable, milliseconds, ratio, whole } from '../markdown';
import { geometricMean } from '../measure';
import { peakMemory } from '../memory/peak-memory';
import type { Section } from '../section';

async function suiteTime(data: DataSet, repeats: number): Promise<number> {
  const engine = await gemline([data]);
  const times: number[] = [];
  for (const job of WINDOW_SUITE) times.push(...(await raceAll(job, [engine], repeats)));
  return geometricMean(times);
}

export const scaling: Section = async ({ folder, repeats }) => {
  const [small, large] = [await orders(folder, FULL_ROWS / 10), await orders(folder)];
  // The large data goes first, so that the small is not charged for warming up.
  const largeTime = await suiteTime(large, repeats);
  const smallTime = await suiteTime(small, repeats);
  const [smallMemory, largeMemory] = await peakMemory([small, large], folder);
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

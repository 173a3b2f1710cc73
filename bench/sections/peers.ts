import { WINDOW_SUITE, type WindowCase } from '../cases/window-cases';
import { orders } from '../data';
import { arquero } from '../engines/arquero';
import { duckdb } from '../engines/duckdb';
import { race, type Engine } from '../engines/engine';
import { gemline } from '../engines/gemline';
import { polars } from '../engines/polars';
import { spark } from '../engines/spark';
import { markdownTable, milliseconds, ratio } from '../markdown';
import { geometricMean } from '../measure';
import type { Section } from '../section';

/** The slow peers take seconds a case, so each case runs once, after one that warms every engine up. */
export const peers: Section = async ({ folder }) => {
  const data = await orders(folder);
  const engines: Engine<WindowCase>[] = [
    await gemline([data]),
    await duckdb([data], 2),
    polars(data),
    await arquero(data),
    await spark([data]),
  ];
  const times: (number | undefined)[][] = [];
  try {
    await race(WINDOW_SUITE[0], engines, 1);
    for (const job of WINDOW_SUITE) times.push(await race(job, engines, 1));
  } finally {
    for (const engine of engines) await engine.close();
  }
  const rows = engines.slice(1).map(({ name }, index) => {
    const pairs = times.flatMap(([ours, ...others]) =>
      ours && others[index] ? [{ ours, theirs: others[index] }] : [],
    );
    const [ours, theirs] = (['ours', 'theirs'] as const).map((side) => geometricMean(pairs.map((pair) => pair[side])));
    const worst = Math.max(...pairs.map((pair) => pair.ours / pair.theirs));
    return [name, String(pairs.length), milliseconds(ours), milliseconds(theirs), ratio(ours / theirs), ratio(worst)];
  });
  const header = ['Peer', 'Cases', 'Gemline (ms)', 'Peer (ms)', 'Ratio', 'Worst ratio'];
  return `### Window suite beside other engines, geometric means\n\n${markdownTable(header, rows)}`;
};

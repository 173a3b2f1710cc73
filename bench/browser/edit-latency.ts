import type { Locator, Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { checksumOf, sameAnswer, type Case, type Checksum } from '../cases/case';
import type { DataSet } from '../data';
import { spark } from '../engines/spark';
import { markdownTable, milliseconds, ratio } from '../markdown';
import { median } from '../measure';
import { gemOnCanvas, type App } from './app';
import { EDITS, sqlUpTo, tenGems, type Knobs } from './ten-gems';

const EDIT_COUNT = 40;
const SPARK_WARM_UPS = 3;
const FINAL_KNOBS: Knobs = { fee: EDIT_COUNT, floor: EDIT_COUNT };

interface EditTimes {
  readonly grid: number;
  readonly all: number;
}

function percentile95(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[Math.ceil(values.length * 0.95) - 1];
}

export async function openField(page: Page, knob: keyof Knobs): Promise<Locator> {
  const { gem, label } = EDITS[knob];
  await gemOnCanvas(page, gem).click();
  await page.getByRole('grid', { name: `Rows of ${gem}` }).waitFor();
  const field = page.getByRole('textbox', { name: label, exact: true });
  await field.focus();
  return field;
}

async function timeEdits(page: Page, knob: keyof Knobs): Promise<EditTimes[]> {
  await openField(page, knob);
  const times: EditTimes[] = [];
  for (let value = 1; value <= EDIT_COUNT; value++) {
    await page.keyboard.press('ControlOrMeta+a');
    await page.evaluate('probes.watchEdit()');
    await page.keyboard.insertText(EDITS[knob].text(value));
    times.push(await page.evaluate<EditTimes>('probes.edit'));
  }
  return times;
}

/** Of the rows on show. None of them holds a comma. */
async function downloadedChecksum(page: Page): Promise<Checksum> {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download as CSV' }).click(),
  ]);
  const [header, ...rows] = (await readFile(await download.path(), 'utf8'))
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  const column = (name: string) => (row: number) => Number(rows[row][header.indexOf(name)]);
  return checksumOf(rows.length, column('id'), column('score'));
}

/** Spark's median time for the second gem and for the tenth. It throws if its answer is not the browser's. */
async function timeSpark(data: DataSet, repeats: number, shown: Checksum): Promise<number[]> {
  const engine = await spark([data]);
  const job = (gem: string, knobs: Knobs): Case => ({
    name: gem,
    sql: sqlUpTo(gem, data, knobs),
    result: 'score',
    key: 'id',
  });
  try {
    const medians: number[] = [];
    for (const { gem } of [EDITS.fee, EDITS.floor]) {
      const times: number[] = [];
      for (let value = 0; value < SPARK_WARM_UPS + repeats; value++) {
        times.push((await engine.run(job(gem, { fee: value, floor: value })))?.milliseconds ?? NaN);
      }
      medians.push(median(times.slice(SPARK_WARM_UPS)));
    }
    const answer = await (await engine.run(job(EDITS.floor.gem, FINAL_KNOBS)))?.checksum();
    if (!answer || !sameAnswer(answer, shown))
      throw new Error(`Spark gave ${JSON.stringify(answer)}, and the browser ${JSON.stringify(shown)}.`);
    return medians;
  } finally {
    await engine.close();
  }
}

export async function editLatency(app: App, data: DataSet, repeats: number): Promise<string> {
  const { early, late, checksum } = await app.withPipeline(tenGems(data, { fee: 0, floor: 0 }), async (page) => ({
    early: await timeEdits(page, 'fee'),
    late: await timeEdits(page, 'floor'),
    checksum: await downloadedChecksum(page),
  }));
  const [sparkSecond, sparkTenth] = await timeSpark(data, repeats, checksum);
  const row = (label: string, times: readonly number[], peer: number): string[] => [
    label,
    ...[median(times), percentile95(times), peer].map(milliseconds),
    ratio(percentile95(times) / peer),
  ];
  const header = [
    `From an edit, ${EDIT_COUNT} times`,
    'Median (ms)',
    '95th percentile (ms)',
    'Warm Spark, median (ms)',
    '95th percentile to Spark',
  ];
  return markdownTable(header, [
    row(
      'In the tenth gem, to its repainted grid',
      late.map(({ grid }) => grid),
      sparkTenth,
    ),
    row(
      'In the second gem, to its repainted grid',
      early.map(({ grid }) => grid),
      sparkSecond,
    ),
    row(
      'In the second gem, until all ten are up to date',
      early.map(({ all }) => all),
      sparkTenth,
    ),
  ]);
}

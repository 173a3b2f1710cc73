import { formatRows } from '@gemline/runtime';
import { expect, test } from 'vitest';
import { previewOf } from '../differential/trial';
import { CLEANING_CASES, STOPPING_CASES } from '../support/cleaning-cases';
import { mismatches } from '../support/spark';

const sorted = (rows: readonly unknown[]) => rows.map((row) => JSON.stringify(row)).sort();

test.each(Object.entries(CLEANING_CASES))('%s', async (_, { pipeline, ref, rows: [names, ...rows] }) => {
  const { results, diagnostics } = await previewOf(pipeline);
  expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
  const { table } = results.get(ref)!;
  expect(table.schema.map(({ name }) => name)).toEqual(names);
  expect(sorted(formatRows(table, 'UTC', Array(table.rowCount).keys()))).toEqual(sorted(rows));
});

test('Spark gives the same rows in both languages, and stops where the preview does', async () => {
  const stops = Object.keys(STOPPING_CASES).map((name) => expect.stringMatching(`^${name} in \\w+: both-fail: .*key`));
  expect(await mismatches({ ...CLEANING_CASES, ...STOPPING_CASES })).toEqual([...stops, ...stops]);
});

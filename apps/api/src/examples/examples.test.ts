import { PreviewSession } from '@gemline/runtime';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { diskFiles } from '../disk/disk-files';
import { startTestApi, type TestApi } from '../testing/test-api';
import { listExamples } from './examples';

let api: TestApi;
beforeAll(async () => void (api = await startTestApi()));
afterAll(() => api.close());

const open = async (id: string) => (await api.call('POST', `/api/examples/${id}/open`)).json.pipeline;

test.each(await listExamples())('$id opens with rows in every gem, and no error or advice', async ({ id }) => {
  const { diagnostics, results } = await new PreviewSession(diskFiles(api.dir)).run(await open(id));
  expect(diagnostics).toEqual([]);
  expect(results.size).toBeGreaterThan(1);
  for (const { table } of results.values()) expect(table.rowCount).toBeGreaterThan(10);
});

test('opening an example again leaves a data file that the user changed', async () => {
  const { gems } = await open('customer-order-ranking');
  const file = path.join(api.dir, gems[0].config.path);
  writeFileSync(file, 'mine');
  expect((await open('customer-order-ranking')).gems[0].config.path).toBe('examples/orders_2.csv');
  expect(readFileSync(file, 'utf8')).toBe('mine');
});

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { MESSY_FILES, ORDER_ROWS } from '../../packages/runtime/src/sources/testing/messy-files';
import { sourcePipeline } from '../../packages/runtime/src/sources/testing/preview-file';
import { gemline, scratchFolder } from '../support/cli';

test('export refuses a workbook until `clean` has pointed the pipeline at a copy', async () => {
  const { path: cwd, remove } = scratchFolder();
  onTestFinished(remove);
  const file = 'orders.pipeline.json';
  writeFileSync(path.join(cwd, 'orders.xlsx'), MESSY_FILES.xlsx.content);
  writeFileSync(path.join(cwd, 'orders.clean.csv'), 'mine');
  writeFileSync(path.join(cwd, file), JSON.stringify(sourcePipeline({ path: 'orders.xlsx' })));
  const run = (...args: string[]) => gemline(args, { cwd });

  expect(await run('export', file, '--lang', 'python')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('gemline clean'),
  });
  expect(await run('clean', file)).toMatchObject({
    status: 0,
    stdout: 'Saved orders_2.clean.csv, which data now reads.\n',
  });
  expect(readFileSync(path.join(cwd, 'orders.clean.csv'), 'utf8')).toBe('mine');
  expect((await run('export', file, '--lang', 'python')).stdout).toContain('.csv("orders_2.clean.csv")');
  expect(JSON.parse((await run('preview', file, '--format', 'json')).stdout)).toMatchObject({
    rows: ORDER_ROWS,
    diagnostics: [{ code: 'money-as-double' }],
  });
});

import { configureGem, detectedConfig, type SourceConfig } from '@gemline/gems';
import { expect, it } from 'vitest';
import { memoryFiles } from './files/file-access';
import { copyInMemory } from './testing/copy-in-memory';
import { MEANT_ROWS, answered } from './testing/meant-rows';
import { previewSource, sourcePipeline, type Shown } from './testing/preview-file';

const tableOf = ({ columns, rows }: Shown) => [columns, rows?.map((row) => row.map((cell) => cell ?? '∅').join('|'))];

it.each(Object.entries(MEANT_ROWS))('reads %s', async (_, meant) => {
  const { path = 'data.csv', content, config, codes, answer, columns, rows } = meant;
  const files = memoryFiles({ [path]: content });
  const first = await previewSource(files, sourcePipeline({ ...config, path }));
  expect(first.codes.filter((code) => code !== 'needs-clean-copy').sort()).toEqual(codes.toSorted());
  if (answer) expect(first.diagnostics[0].message).toMatch(answer[0]);

  const pipeline = answered(first, meant);
  const shown = await previewSource(files, pipeline);
  expect(tableOf(shown)).toEqual([columns, rows]);
  if (answer) expect(shown.codes).not.toContain(first.codes[0]);

  const saved = detectedConfig(pipeline.gems[0].config as SourceConfig, shown.facts!);
  expect(tableOf(await previewSource(files, configureGem(pipeline, 'data', saved)))).toEqual([columns, rows]);

  const copy = await copyInMemory(files, pipeline);
  expect(tableOf(await previewSource(copy.files, configureGem(pipeline, 'data', copy.config)))).toEqual([
    columns,
    rows,
  ]);
});

it.each([
  ['price\n1.5\n2.25\n', true],
  ['x\n$1.50\n$2.25\n', true],
  ['price\n1.5\n2.255\n', false],
  ['weight\n1.5\n2.25\n', false],
])('offers exact cents for %j: %s', async (content, isOffered) => {
  const { diagnostics } = await previewSource(memoryFiles({ 'a.csv': content }), sourcePipeline({ path: 'a.csv' }));
  expect(diagnostics.some(({ code }) => code === 'money-as-double')).toBe(isOffered);
});

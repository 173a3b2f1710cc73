import { detectedConfig, type SourceConfig } from '@gemline/gems';
import { describe, expect, it } from 'vitest';
import { memoryFiles } from '../files/file-access';
import { copyInMemory } from '../testing/copy-in-memory';
import { PARQUET_CASES } from '../testing/parquet-cases';
import { previewSource, sourcePipeline } from '../testing/preview-file';

describe.each(Object.entries(PARQUET_CASES))('%s', (_, { files, schema, columns, rows, says = [] }) => {
  const pipeline = sourcePipeline({ path: 'data', schema });

  it('gives the rows that were meant, or names the cause', async () => {
    const shown = await previewSource(memoryFiles(files), pipeline);
    const said = shown.diagnostics.map(({ severity, code, message }) => `${severity} ${code}: ${message}`);
    expect(said).toEqual(says.map((pattern) => expect.stringMatching(pattern)));
    expect([shown.columns, shown.rows]).toEqual([columns, rows]);
  });

  if (!rows) return;
  it('gives the same rows with its detected config saved, and from its clean copy', async () => {
    const { facts } = await previewSource(memoryFiles(files), pipeline);
    const config = detectedConfig(pipeline.gems[0].config as SourceConfig, facts!);
    const saved = { files: memoryFiles(files), config };
    const copies = facts?.copyReason ? [await copyInMemory(saved.files, sourcePipeline(config))] : [];
    for (const source of [saved, ...copies]) {
      const shown = await previewSource(source.files, sourcePipeline(source.config));
      expect([shown.columns, shown.rows]).toEqual([columns, rows]);
    }
  });
});

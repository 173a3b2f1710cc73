import { configureGem, detectedConfig, escapeRuntimeText, type SourceConfig } from '@gemline/gems';
import { describe, expect, it } from 'vitest';
import { memoryFiles } from './files/file-access';
import { copyInMemory } from './testing/copy-in-memory';
import { MESSY_FILES, ORDER_COLUMNS, ORDER_ROWS } from './testing/messy-files';
import { previewSource, sourcePipeline } from './testing/preview-file';

describe.each(Object.entries(MESSY_FILES))('%s', (_, { path, content, codes, config }) => {
  const pipeline = sourcePipeline({ ...config, path: escapeRuntimeText(path) });
  const given = pipeline.gems[0].config as SourceConfig;
  const files = memoryFiles({ [path]: content });

  it('gives the clean rows, also with what was detected saved in the gem', async () => {
    const shown = await previewSource(files, pipeline);
    expect(shown.rows).toEqual(ORDER_ROWS);
    expect(shown.columns?.replace('id bigint', 'id int')).toBe(ORDER_COLUMNS);
    expect(shown.codes).toEqual(codes);

    const saved = await previewSource(files, configureGem(pipeline, 'data', detectedConfig(given, shown.facts!)));
    expect([saved.columns, saved.rows]).toEqual([shown.columns, ORDER_ROWS]);
    expect(codes).toEqual(expect.arrayContaining(saved.codes));
  });

  it('gives them from a clean copy, which Spark can read', async () => {
    const copy = await copyInMemory(files, pipeline);
    const shown = await previewSource(copy.files, configureGem(pipeline, 'data', copy.config));
    expect(shown.rows).toEqual(ORDER_ROWS);
    expect(shown.facts?.copyReason).toBeUndefined();
  });
});

import { analyzePipeline, pathKey, valueAt } from '@gemline/gems';
import { declaredFields } from '@gemline/gems/internal';
import { expect, test } from 'vitest';
import { generateTrial } from '../differential/generate/generate-trial';

test('every field in which a gem reads a column is declared by its kind, with the right role', async () => {
  const seen = new Set<string>();
  for (let seed = 0; seed < 100; seed++) {
    for (const { gem, columnUses } of analyzePipeline((await generateTrial(seed)).pipeline).gems.values()) {
      const declared = new Map(declaredFields(gem).map((field) => [pathKey(field.path), field]));
      for (const { path, span } of columnUses) {
        const role = span ? 'expression' : 'column';
        expect(declared.get(pathKey(path)), gem.type).toEqual({ path, role, text: valueAt(gem.config, path) });
        seen.add(gem.type);
      }
    }
  }
  expect(seen.size).toBeGreaterThanOrEqual(12);
});

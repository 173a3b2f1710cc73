import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MESSY_FILES } from './testing/messy-files';
import { ORDERS_PARQUET } from './testing/parquet-files';
import { previewFile } from './testing/preview-file';

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) };

/** Whatever a file holds, the preview gives rows or an error that is not a bug of ours. */
async function expectAnswer(content: string | Uint8Array, path: string): Promise<void> {
  const { rows, diagnostics } = await previewFile(content, { path });
  expect(diagnostics.filter(({ code }) => code === 'internal')).toEqual([]);
  expect(rows !== undefined || diagnostics.some(({ severity }) => severity === 'error')).toBe(true);
}

const paths = fc.constantFrom('a.csv', 'a.json', 'a.parquet', 'a.xlsx', 'a');

it('answers for arbitrary bytes', async () => {
  await fc.assert(fc.asyncProperty(fc.uint8Array({ size: 'medium' }), paths, expectAnswer), RUNS);
});

it('answers for arbitrary text made of what the readers look for', async () => {
  const unit = fc.constantFrom(
    ...',,;\t\n\n\r"\'\\ .-/:{}[]019aeé\0',
    '"a":',
    '2024-01-31',
    '1,234',
    'null',
    'NaN',
    'sep=',
  );
  await fc.assert(fc.asyncProperty(fc.string({ unit, size: 'medium' }), paths, expectAnswer), RUNS);
});

it('answers for damaged files of every format', async () => {
  const parquet = { path: 'a.parquet', content: ORDERS_PARQUET };
  const files = fc.oneof(fc.constantFrom(...Object.values(MESSY_FILES)), fc.constant(parquet));
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(files, changes, async ({ path, content }, damage) => {
      const bytes = Uint8Array.from(Buffer.from(content as Uint8Array));
      for (const [place, byte] of damage) bytes[place % bytes.length] = byte;
      await expectAnswer(bytes, `a${path.slice(path.indexOf('.'))}`);
    }),
    RUNS,
  );
});

import { expect, it } from 'vitest';
import { previewOf } from '../testing/previews';
import { WRITE_CASES, writingPipeline } from '../testing/write-cases';

it.each(Object.entries(WRITE_CASES))('warns only of what changes: %s', async (_, writing) => {
  const { diagnostics } = await previewOf(writingPipeline(writing));
  const warning = { severity: 'warning', code: 'reads-back-differently', gem: 'write' };
  expect(diagnostics).toMatchObject(
    writing.warns ? [{ ...warning, message: expect.stringMatching(writing.warns) }] : [],
  );
});

it.each([
  ['line breaks', 'a\nb', { format: 'csv' }, 'info'],
  ['leading zeros', '007', { format: 'parquet', partitionBy: ['k'] }, 'warning'],
])('tells of %s, which only some readers get back', async (what, text, target, severity) => {
  const rows = [
    [0, '1'],
    [1, text],
  ];
  const { diagnostics } = await previewOf(writingPipeline({ columns: { n: 'int', k: 'string' }, rows, target }));
  expect(diagnostics).toMatchObject([
    { severity, message: expect.stringContaining(`k has ${what} in 1 row`), rows: [1] },
  ]);
});

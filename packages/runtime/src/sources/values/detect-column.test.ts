import { applyFix } from '@gemline/gems';
import { describe, expect, it } from 'vitest';
import { memoryFiles } from '../files/file-access';
import { previewFile, previewSource } from '../testing/preview-file';

const fileOf = (values: string[], sep = '\t') => `k${sep}v\n${values.map((value) => `x${sep}${value}\n`).join('')}`;
const valuesOf = ({ rows }: { rows?: (string | null)[][] }) => rows?.map((row) => row[1]);

async function afterFix(content: string, config: object, choice: number) {
  const { pipeline, diagnostics } = await previewFile(content, config);
  return previewSource(memoryFiles({ 'data.csv': content }), applyFix(pipeline, 'data', diagnostics[0].fixes![choice]));
}

describe('types', () => {
  it.each<[string[], string, string[]?]>([
    [['1', '-2147483648', '2147483647'], 'int'],
    [['1', '2147483648'], 'bigint'],
    [['9223372036854775807', '-1'], 'bigint'],
    [['9223372036854775808', '1'], 'decimal(38,0)'],
    [['0.1', '0.30000000000000004', '1.0E10', 'NaN', '-Infinity'], 'double'],
    [['1.234', '5.678'], 'double'],
    [['12345678901234567.89', '0.50'], 'decimal(38,2)'],
    [['007', '12'], 'string'],
    [['+4915112345678', '+4915187654321'], 'string'],
    [['NA', 'US'], 'string'],
    [['2024-02-29 23:59:59.5', '1999-01-01 00:00:00'], 'timestamp'],
    [['2024-03-04T10:00:00+02:00', '2024-03-05'], 'timestamp', ['2024-03-04 08:00:00', '2024-03-05 00:00:00']],
    [['3/15/2024 1:05 PM'], 'timestamp', ['2024-03-15 13:05:00']],
    [['1,5', '2'], 'double', ['1.5', '2.0']],
    [['1.234.567', '12'], 'int', ['1234567', '12']],
    [["1'234.50"], 'double', ['1234.5']],
    [['1 234', '12'], 'int', ['1234', '12']],
  ])('%j is %s', async (values, type, expected = values) => {
    const shown = await previewFile(fileOf(values));
    expect([shown.columns, valuesOf(shown), shown.codes]).toEqual([`k string, v ${type}`, expected, []]);
  });

  it('reads timestamps in the time zone of the pipeline', async () => {
    const { pipeline } = await previewFile('');
    const files = memoryFiles({ 'data.csv': fileOf(['2024-03-10 02:30:00', '2024-07-01 12:00:00']) });
    const shown = await previewSource(files, { ...pipeline, settings: { timeZone: 'America/Los_Angeles' } });
    expect(valuesOf(shown)).toEqual(['2024-03-10 03:30:00', '2024-07-01 12:00:00']);
  });
});

it.each(['', 'A title\n\n'])('settles the century before the time zone, below %j', async (title) => {
  const { pipeline } = await previewFile('');
  // In 2098, unlike 1998, Berlin's clocks skip this hour.
  const files = memoryFiles({ 'data.csv': title + fileOf(['30/03/98 2:30']) });
  const shown = await previewSource(files, { ...pipeline, settings: { timeZone: 'Europe/Berlin' } });
  expect(valuesOf(shown)).toEqual(['1998-03-30 02:30:00']);
});

describe('what cannot be decided', () => {
  it.each([
    ['ambiguous-date', fileOf(['03/04/2024']), ['2024-04-03', '2024-03-04']],
    ['ambiguous-number', fileOf(['1,234']), ['1234', '1.234']],
    ['ambiguous-number', fileOf(['1.234'], ';'), ['1.234', '1234']],
  ])('raises %s, stays text, and offers each reading', async (code, content, readings) => {
    const shown = await previewFile(content);
    expect([shown.columns, shown.codes]).toEqual(['k string, v string', [code]]);
    for (const [choice, reading] of readings.entries()) {
      const fixed = await afterFix(content, {}, choice);
      expect([valuesOf(fixed), fixed.codes]).toEqual([[reading], []]);
    }
  });

  it('takes the decimal mark from the columns that leave no finding', async () => {
    expect((await previewFile('a;b\n1,5;1.234\n')).rows).toEqual([['1.5', '1234']]);
    expect((await previewFile('a,b\n1.5,"1,234"\n')).rows).toEqual([['1.5', '1234']]);
  });

  it.each([
    [['1', '2', 'about 3'], 'line 4 has "about 3"'],
    [['2024-01-31', '31/01/2024'], 'no one spelling'],
    [['2024-01-31', '2024-02-30'], 'no one spelling'],
    [['$1.50', '€2'], 'line 3 has "€2"'],
  ])('says why %j stays text', async (values, cause) => {
    const { diagnostics } = await previewFile(fileOf(values));
    expect(diagnostics).toMatchObject([{ code: 'mixed-values', message: expect.stringContaining(cause) }]);
  });
});

describe('a declared schema', () => {
  const schema = (type: string) => ({ schema: [{ name: 'k' }, { name: 'v', type }] });

  it('rounds decimals as Spark does', async () => {
    expect(valuesOf(await previewFile(fileOf(['1.005', '2']), schema('decimal(5,2)')))).toEqual(['1.01', '2.00']);
  });

  it('names the line of a value that does not fit, and nulls it only when asked', async () => {
    const content = fileOf(['1', 'x']);
    const { diagnostics, rows } = await previewFile(content, schema('int'));
    expect(rows).toBeUndefined();
    expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('line 3') }]);
    const fixed = await afterFix(content, schema('int'), 1);
    expect([valuesOf(fixed), fixed.diagnostics[0].severity]).toEqual([['1', null], 'warning']);
  });

  it('is matched by name, or else renames by position', async () => {
    const columnsFor = async (...names: string[]) =>
      previewFile('a,b\n1,x\n', { schema: names.map((name) => ({ name })) });
    expect((await columnsFor('B')).columns).toBe('B string');
    expect((await columnsFor('b', 'a')).columns).toBe('a int, b string');
    expect((await columnsFor('id', 'b')).columns).toBe('id int, b string');
    expect((await columnsFor('b', 'c')).codes).toEqual(['schema-mismatch']);
  });

  it('refuses a pattern that Spark refuses', async () => {
    const config = { schema: [{ name: 'k' }, { name: 'v', type: 'date', format: 'yyyy-jj' }] };
    expect((await previewFile(fileOf(['2024-01']), config)).codes).toEqual(['invalid-option']);
  });
});

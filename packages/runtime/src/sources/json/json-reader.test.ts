import { gzipSync, strToU8 } from 'fflate';
import { describe, expect, it } from 'vitest';
import { previewFile } from '../testing/preview-file';

const preview = (content: string, config = {}, sampleRows?: number) =>
  previewFile(content, { path: 'data.json', ...config }, sampleRows);

it('types nested values, and keeps every digit', async () => {
  const { columns, rows } = await preview(
    '{"id":9007199254740993,"tags":["a"],"at":{"x":1,"y":null},"mixed":1.50,"2":{}}\n{"at":{"x":0.5,"z":true},"mixed":[1, 2]}\n',
  );
  expect(columns).toBe('id bigint, tags array<string>, at struct<x:double,y:string,z:boolean>, mixed string, 2 string');
  expect(rows).toEqual([
    ['9007199254740993', '[a]', '{1.0, null, null}', '1.50', '{}'],
    [null, null, '{0.5, null, true}', '[1, 2]', null],
  ]);
});

it('follows a declared schema, with keys that the sample lacks', async () => {
  const schema = [
    { name: 'n', type: 'int' },
    { name: 'm', type: 'map<string,decimal(3,1)>' },
    { name: 'later', type: 'date' },
  ];
  expect((await preview('{"n":"12","other":1,"m":{"a":1}}', { schema })).rows).toEqual([['12', '{a -> 1.0}', null]]);
  expect((await preview('{"m":[1]}', { schema })).codes).toEqual(['invalid-values']);
});

it('reads the whole number -0 as a zero without a sign', async () => {
  expect((await preview('{"a":-0}\n{"a":-0.0}\n')).rows).toEqual([['0.0'], ['-0.0']]);
});

/** Each text is Spark's. */
it.each([
  ['1.50', '1.5'],
  ['1E-5', '1.0E-5'],
  ['12345678901234567890123', '12345678901234567890123'],
  ['[1e400, NaN, -0, -0.0, null, true]', '["Infinity","NaN",0,-0.0,null,true]'],
  [`{'k' : "\\u00e9\\u001f\\n\\/"}`, '{"k":"é\\u001F\\n/"}'],
])('spells %s afresh in a text column of a file that is not UTF-8', async (written, text) => {
  const config = { options: { encoding: 'ISO-8859-1' }, schema: [{ name: 'a', type: 'string' }] };
  expect((await preview(`{"a":${written}}`, config)).rows).toEqual([[text]]);
});

it('spells such values afresh in a gzipped document too, but not in gzipped lines', async () => {
  const rowsOf = async (text: string) => (await previewFile(gzipSync(strToU8(text)), { path: 'a.json.gz' })).rows;
  expect(await rowsOf('[{"a":1.50},{"a":"x"}]')).toEqual([['1.5'], ['x']]);
  expect(await rowsOf('{"a":1.50}\n{"a":"x"}')).toEqual([['1.50'], ['x']]);
});

describe('a key that first comes after the sample', () => {
  const content = `${'{"id":1,"n":1}\n'.repeat(10_001)}{"id":1,"late":5}\n`;
  const schemaOf = (...names: string[]) => names.map((name) => ({ name, type: 'int' }));

  it('is not read, and a note says so unless the schema picks among the keys', async () => {
    const { columns, diagnostics } = await preview(content, {}, 5);
    expect(columns).toBe('id bigint, n bigint');
    expect(diagnostics).toMatchObject([
      { severity: 'info', code: 'late-keys', message: expect.stringContaining('first 10,001 rows') },
    ]);
    expect((await preview(content, { schema: schemaOf('id', 'n') }, 5)).codes).toEqual(['late-keys']);
    expect((await preview(content, { schema: schemaOf('id') }, 5)).codes).toEqual([]);
    expect((await preview(content)).codes).toEqual([]);
  });

  it('is named where the whole file is read, and is read once the schema lists it', async () => {
    expect((await preview(content, { sampleKeys: ['id'] }, 5)).diagnostics).toMatchObject([
      { severity: 'warning', code: 'late-keys', message: expect.stringContaining('"late" at line 10002') },
    ]);
    const { rows } = await preview(content, { sampleKeys: ['id'], schema: schemaOf('id', 'late') }, 5);
    expect(rows?.at(-1)).toEqual(['1', '5']);
  });
});

it('reads an array that is longer than one read', async () => {
  const content = JSON.stringify(
    Array.from({ length: 9000 }, (_, id) => ({ id, ok: true, name: `"é" ${id}` })),
    null,
    1,
  );
  const { rows, sampled } = await preview(content);
  expect([rows?.length, rows?.at(-1), sampled]).toEqual([9000, ['8999', 'true', '"é" 8999'], false]);
  expect((await preview(content.slice(0, -2))).diagnostics[0].message).toContain('line 45001 ends too early');
});

it.each([
  ['[{"a":1},\n]', 'line 2 has a comma after the last item'],
  ['// note\n[{"a":1}]', 'line 1 has a comment'],
  ['[1, 2]', 'not an object'],
  ['{"a":1,"A":2}', 'differ only in case'],
  ['[]', 'is empty'],
])('refuses %j and names the cause', async (content, cause) => {
  expect((await preview(content)).diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining(cause) },
  ]);
});

it('shows broken lines, and holds the export until the user chooses to skip them', async () => {
  const { rows, codes, facts } = await preview('{"a":1}\n{"a":\n{"a":3}\n');
  expect([rows, codes]).toEqual([
    [['1'], ['3']],
    ['malformed-rows', 'needs-clean-copy'],
  ]);
  expect(facts?.malformed?.rows).toEqual([{ place: 'line 2', text: '{"a":', reason: 'ends too early' }]);
});

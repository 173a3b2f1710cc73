import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { csvLine } from '../cells/cell-reader';
import { memoryFiles } from '../files/file-access';
import { previewFile, previewSource, sourcePipeline } from '../testing/preview-file';

describe('the header', () => {
  it.each([
    ['name,city\nAnn,Oslo\n', 'name string, city string'],
    ['Ann,31\nBo,42\n', '_c0 string, _c1 int'],
    ['1,,\n2,x,y\n3,z,w\n', '_c0 int, _c1 string, _c2 string'],
    ['country,2022,2023\nPeru,5,6\n', 'country string, 2022 int, 2023 int'],
    [',value\n0,a\n1,b\n', '_c0 int, value string'],
    ['a,A,a_2\nx,y,z\n', 'a string, A_3 string, a_2 string'],
    ['amount\n1,5\n2,25\n', 'amount double'],
    ['name\nAnn\nBo\nCy\nDi, Jr\nEd\n', 'name string'],
    ['Group,,Totals\nid,name,sum\n1,x,2\n', 'id int, name string, sum int'],
    ['Sales\n\nname,city\nAnn,Oslo\n', 'name string, city string'],
    ['name,city,note\nAnn,,\nBo,,\n', 'name string, city string, note string'],
    ['a,b\n', 'a string, b string'],
  ])('of %j gives %s', async (content, columns) => {
    expect((await previewFile(content)).columns).toBe(columns);
  });
});

describe('malformed rows', () => {
  const content = 'a,b\n1,"x\ny"\n2\n3,z,extra\n';

  it('are kept, counted and shown with their lines', async () => {
    const { rows, facts, codes } = await previewFile(content);
    expect(rows).toEqual([
      ['1', 'x\ny'],
      ['2', null],
      ['3', 'z'],
    ]);
    expect(codes).toEqual(['malformed-rows']);
    expect(facts?.malformed).toEqual({
      count: 2,
      rows: [
        { place: 'line 4', text: '2', reason: 'has 1 cell' },
        { place: 'line 5', text: '3, z, extra', reason: 'has 3 cells' },
      ],
    });
  });

  it('are an error where the job would stop', async () => {
    const { diagnostics } = await previewFile(content, { options: { mode: 'failfast' } });
    expect(diagnostics).toMatchObject([{ severity: 'error', code: 'malformed-rows' }]);
  });

  it.each([
    ['a,b\n1,"x\n2,y\n', 'unclosed-quote'],
    ['a,b\n1,"5" pipe\n', 'stray-quotes'],
    ['a,b\nx,1\ny,2\nTotal,3\n', 'footer-row'],
  ])('in %j raise %s', async (text, code) => {
    expect((await previewFile(text)).codes).toContain(code);
  });
});

describe('a row of nothing but tabs, which Spark drops unless rows may span lines,', () => {
  const content = 'a\tb\n1\tx\n\t\n';

  it('turns multiLine on where empty rows are kept', async () => {
    const { rows, facts } = await previewFile(content, { path: 'part-00000-a.csv' });
    expect([rows?.length, facts?.reading?.options.multiLine]).toEqual([2, true]);
    expect((await previewFile(content)).facts?.reading?.options.multiLine).toBe(false);
  });

  it('is dropped where multiLine is set off', async () => {
    const { rows, codes } = await previewFile(content, { options: { skipEmptyRows: false, multiLine: false } });
    expect([rows, codes]).toEqual([[['1', 'x']], []]);
  });
});

describe('what only later rows show', () => {
  const plain = `a,b\n${'1,some text to fill the first read\n'.repeat(3000)}`;

  it.each([
    ['a code page', iconv.encode(`${plain}2,Müller\n`, 'windows-1252'), 'Müller'],
    ['backslash escapes', `${plain}2,"say \\"hi\\""\n`, 'say "hi"'],
    ['padding', `${plain}2, padded \n`, 'padded'],
  ])('is still detected: %s', async (_, content, last) => {
    expect((await previewFile(content)).rows?.at(-1)).toEqual(['2', last]);
  });
});

it.each([
  ['windows-1252', 'Señor Müller à Paris'],
  ['windows-1251', 'Иван'],
  ['windows-31j', '東京タワー'],
  ['windows-949', '김민준'],
  ['windows-1251', 'Иванов Пётр живёт в Москве и работает на заводе'],
  ['GB18030', '我们的客户在北京和上海都有自己的公司，这是一个测试'],
  ['windows-31j', 'これは日本語のテストです。東京の会社に行きます'],
  ['windows-949', '이것은 한국어 테스트입니다 서울에 있는 회사'],
])('guesses %s, and asks', async (encoding, text) => {
  const { rows, diagnostics } = await previewFile(iconv.encode(`id,note\n1,${text}\n`, encoding));
  expect(rows).toEqual([['1', text]]);
  expect(diagnostics).toMatchObject([{ code: 'ambiguous-encoding', message: expect.stringContaining(encoding) }]);
});

it('offers no encoding in which the text does not decode', async () => {
  const { diagnostics } = await previewFile(iconv.encode('id,name\n1,Müller\n', 'windows-1252'));
  const labels = diagnostics[0].fixes!.map(({ label }) => label);
  expect(labels.length).toBeGreaterThan(1);
  expect(labels.join()).not.toContain('\uFFFD');
});

it('reads back any cells, wherever the reads happen to end', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;"\\\n\r\té😀'), minLength: 1, maxLength: 6 });
  const rows = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(rows, fc.integer({ min: 1, max: 7 }), async (cells, step) => {
      // The first read takes 64 kB whole, so the cells come after that.
      const filler = ['x'.repeat(2 ** 16), 'y'];
      const files = memoryFiles({ 'data.csv': [['a', 'b'], filler, ...cells].map(csvLine).join('') });
      const read = (path: string, start: number, end: number) =>
        files.read(path, start, start === 0 ? end : start + step);
      const pipeline = sourcePipeline({
        path: 'data.csv',
        schema: ['a', 'b'].map((name) => ({ name, type: 'string' })),
      });
      expect((await previewSource({ ...files, read }, pipeline)).rows?.slice(1)).toEqual(cells);
    }),
    { seed: 1, numRuns: 60 },
  );
});

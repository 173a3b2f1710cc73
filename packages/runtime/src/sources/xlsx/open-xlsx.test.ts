import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { previewFile } from '../testing/preview-file';
import { workbook, type SheetCell } from '../testing/workbooks';

const preview = (content: Uint8Array, options = {}) => previewFile(content, { path: 'data.xlsx', options });

it.each<[SheetCell, string | null]>([
  [{ value: 45355.416666666664, style: 'dateTime' }, '2024-03-04 10:00:00'],
  [{ value: 45355 + 0.5 / 86_400, style: 'dateTime' }, '2024-03-04 00:00:00.5'],
  [{ value: 59, style: 'date' }, '1900-02-28'],
  [{ value: 0.75, style: 'time' }, '18:00:00'],
  [{ value: 501, style: 'postcode' }, '00501'],
  [{ value: 12.5, style: 'money' }, '12.5'],
  [{ xml: '><v>1.1000000000000001</v>' }, '1.1'],
  [{ xml: ' t="e"><v>#DIV/0!</v>' }, '#DIV/0!'],
  [{ xml: ' t="str"><f>A1</f><v>a &amp; b</v>' }, 'a & b'],
  [{ xml: ' t="inlineStr"><is><r><t>ri</t></r><r><t>ch_x000A_text</t></r><rPh><t>no</t></rPh></is>' }, 'rich\ntext'],
])('reads the cell %j as %s', async (cell, text) => {
  expect(
    (
      await preview(
        workbook({
          Data: [
            ['k', 'v'],
            ['x', cell],
          ],
        }),
      )
    ).rows,
  ).toEqual([['x', text]]);
});

it('counts days from 1904 where the workbook does', async () => {
  expect((await preview(workbook({ Data: [['day'], [{ value: 1, style: 'date' }]] }, true))).rows).toEqual([
    ['1904-01-02'],
  ]);
});

it('reads the sheet that is named, and lists the sheets when it is missing', async () => {
  const book = workbook({
    First: [
      ['a', 'b'],
      [1, 2],
    ],
    Second: [['c'], [3]],
  });
  expect((await preview(book, { sheet: 'second' })).rows).toEqual([['3']]);
  expect((await preview(book, { sheet: 'Third' })).diagnostics[0].message).toContain('First, Second');
});

it('warns of a formula without a result', async () => {
  const { codes } = await preview(
    workbook({
      Data: [
        ['k', 'v'],
        ['x', { xml: '><f>1+1</f><v></v>' }],
      ],
    }),
  );
  expect(codes).toContain('uncalculated-formulas');
});

it('tells another zip archive from a workbook', async () => {
  expect((await preview(zipSync({ 'a.csv': strToU8('a\n1\n') }))).diagnostics[0].message).toContain('is a zip archive');
});

it('refuses a workbook that would unpack beyond the limit', async () => {
  const book = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(2 ** 20) }, { level: 0 }));
  // The archive's table of contents is changed to say that the entry is deflated, from 1 GB.
  const listing = book.indexOf('PK\x01\x02');
  book.writeUInt16LE(8, listing + 10);
  book.writeUInt32LE(2 ** 30, listing + 24);
  expect((await preview(book)).diagnostics).toMatchObject([
    { code: 'limit-exceeded', message: expect.stringContaining('512 MiB') },
  ]);
});

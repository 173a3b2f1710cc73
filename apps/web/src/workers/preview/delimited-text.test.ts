import { expect, it } from 'vitest';
import { spreadsheetCell } from './delimited-text';

it.each([
  ['=SUM(A1:A9)', "'=SUM(A1:A9)"],
  ['+A1', "'+A1"],
  ['-2+3', "'-2+3"],
  ['@name', "'@name"],
  ['  =1+1', "'  =1+1"],
  ['\t=1+1', `"'\t=1+1"`],
  ['a;=1+1', '"a;=1+1"'],
  ['=CONCAT("a","b")', `"'=CONCAT(""a"",""b"")"`],
  ['-12.50', '-12.50'],
  ['-1.0E-10', '-1.0E-10'],
  ['two\nlines', '"two\nlines"'],
  ['', '""'],
  [null, ''],
])('writes %j in CSV as %j', (text, cell) => {
  expect(spreadsheetCell(text, 'csv')).toBe(cell);
});

it('quotes for the clipboard only what would split or be unquoted', () => {
  const cells = ['a, "b"', '"a"', 'a\tb', '=A1'].map((text) => spreadsheetCell(text, 'tsv'));
  expect(cells).toEqual(['a, "b"', '"""a"""', '"a\tb"', "'=A1"]);
});

import { applyFix, type Pipeline, type SourceConfig } from '@gemline/gems';
import iconv from 'iconv-lite';
import type { Shown } from './preview-file';
import { workbook, type SheetCell } from './workbooks';

/** A file that is easy to misread, and what its author meant. */
export interface MeantRows {
  readonly content: string | Uint8Array;
  readonly path?: string;
  readonly config?: Partial<SourceConfig>;
  /** The diagnostics that it raises, but for `needs-clean-copy`. */
  readonly codes: readonly string[];
  /** Where the file is ambiguous: what the question says, and the label of the fix that gives the rows. */
  readonly answer?: readonly [says: RegExp, label: string];
  readonly columns: string;
  /** Cells are separated by a bar, and null is ∅. */
  readonly rows: readonly string[];
}

/** The pipeline after the fix that answers the file's question, if it has one. */
export function answered({ pipeline, diagnostics }: Shown, { answer }: MeantRows): Pipeline {
  if (!answer) return pipeline;
  const fixes = diagnostics[0].fixes ?? [];
  const fix = fixes.find(({ label }) => label === answer[1]);
  if (!fix) throw new Error(`No fix is called ${answer[1]}: ${fixes.map(({ label }) => label).join('; ')}`);
  return applyFix(pipeline, 'data', fix);
}

type More = Partial<MeantRows>;

function file(
  content: MeantRows['content'],
  columns: string,
  rows: string[],
  codes: string[] = [],
  more: More = {},
): MeantRows {
  return { content, columns, rows, codes, ...more };
}

/** A file whose column v holds these texts. */
function column(texts: string[], type: string, values: string[], codes: string[] = [], more: More = {}): MeantRows {
  const content = `k\tv\n${texts.map((text) => `x\t${text}\n`).join('')}`;
  return file(
    content,
    `k string, v ${type}`,
    values.map((value) => `x|${value}`),
    codes,
    more,
  );
}

function sheet(cells: SheetCell[], type: string, values: string[], codes: string[] = [], more: More = {}): MeantRows {
  const content = workbook({ Data: [['k', 'v'], ...cells.map((cell) => ['x', cell])] });
  return { ...column([], type, values, codes, more), content, path: 'data.xlsx' };
}

const amounts = (texts: string[], values: string[], type = 'double'): MeantRows =>
  column(texts, type, values, ['amount-spelling']);
const text = (texts: string[], codes: string[] = []): MeantRows => column(texts, 'string', texts, codes);
const asks = (says: RegExp, label: string): More => ({ answer: [says, label] });
const declared = (type: string, format?: string): More => ({
  config: { schema: [{ name: 'k' }, { name: 'v', type, format }] },
});
const encoded = (words: string[], encoding: string): MeantRows =>
  file(iconv.encode(`word\n${words.join('\n')}\n`, encoding), 'word string', words, ['ambiguous-encoding']);
const json = (content: string, columns: string, rows: string[], codes: string[] = [], more: More = {}): MeantRows =>
  file(content, columns, rows, codes, { path: 'data.json', ...more });
const NULL_VALUE: More = { config: { options: { nullValue: 'NULL' } } };
const MIXED = ['mixed-values'];
const YEARS = ['two-digit-years'];
const KEEP = 'Keep it as text';

export const MEANT_ROWS: Readonly<Record<string, MeantRows>> = {
  dollars: amounts(['$3.10', '-$1,200.75', '$-4', '0'], ['3.1', '-1200.75', '-4.0', '0.0']),
  'whole pounds': amounts(['£1,250', '£80'], ['1250', '80'], 'int'),
  'euros behind a decimal comma': amounts(['2.500,25\u00A0€', '-3,10 €'], ['2500.25', '-3.1']),
  'a currency code': amounts(["CHF 1'200.50", 'CHF 7.00'], ['1200.5', '7.0']),
  'accounting negatives': amounts(['$ 9.50', '($1,000.25)', '$ (2.00)'], ['9.5', '-1000.25', '-2.0']),
  'signs behind the digits': amounts(['1.300,50-', '8,25+', '4,00'], ['-1300.5', '8.25', '4.0']),
  'a typographic minus': amounts(['−3', '–4', '5'], ['-3', '-4', '5'], 'int'),
  'amounts and nulls': column(['$1.50', 'n/a'], 'double', ['1.5', '∅'], ['null-spelling', 'amount-spelling']),
  'amounts of a declared type': column(
    ['$1.50', '($2)'],
    'decimal(5,2)',
    ['1.50', '-2.00'],
    ['amount-spelling'],
    declared('decimal(5,2)'),
  ),
  'percentages as shares': column(
    ['1.1%', '-40 %', '-', '0'],
    'double',
    ['0.011', '-0.4', '∅', '0.0'],
    MIXED,
    asks(/percent/, '"1.1%" is 0.011'),
  ),
  'percentages as written': column(['15%', '3%'], 'int', ['15', '3'], MIXED, asks(/percent/, '"15%" is 15')),
  'whole numbers in parentheses': column(['(3)', '12'], 'int', ['-3', '12'], MIXED, asks(/parentheses/, '"(3)" is -3')),
  'euros with a mark that is not clear': column(
    ['€1.250', '€3.100'],
    'int',
    ['1250', '3100'],
    ['ambiguous-number'],
    asks(/currency/, '"€1.250" is 1250'),
  ),
  'a unit': column(['2.5 kg', '4 kg'], 'double', ['2.5', '4.0'], MIXED, asks(/unit/, '"2.5 kg" is 2.5')),
  'two currencies': column(['$5', '€6'], 'string', ['$5', '€6'], MIXED, asks(/currency.*"€6"/, KEEP)),
  'standard errors': text(['(0.12)', '(0.30)'], MIXED),
  'credits and debits': text(['4.50 CR', '2.00 DR'], MIXED),
  'IP addresses': text(['10.200.100.100', '172.116.100.101']),
  seats: text(['12A', '14C'], MIXED),
  'phone numbers': text(['(555) 010-2000', '555-010-3000']),

  'years of the last century': column(['28/02/71', '14/06/05'], 'date', ['1971-02-28', '2005-06-14'], YEARS),
  'births before 1930': column(
    ['28/02/25', '14/06/88'],
    'date',
    ['1925-02-28', '1988-06-14'],
    YEARS,
    asks(/century/, 'Years 1900 to 1999'),
  ),
  'years to come': column(
    ['28-Feb-31', '14-Jun-55'],
    'date',
    ['2031-02-28', '2055-06-14'],
    YEARS,
    asks(/century/, 'Years 2000 to 2099'),
  ),
  'times of the last century': column(['3/29/98 2:30'], 'timestamp', ['1998-03-29 02:30:00'], YEARS),
  "a declared pattern, which keeps Spark's century": column(
    ['28/02/71'],
    'date',
    ['2071-02-28'],
    YEARS,
    declared('date', 'd/M/yy'),
  ),
  'far years and old offsets': column(
    ['0001-01-01T00:00:00.000000-04:56:02', '+10000-01-01T00:00:00.000000Z'],
    'timestamp',
    ['0001-01-01 04:56:02', '+10000-01-01 00:00:00'],
  ),
  'far dates': column(['-0001-01-01', '+10000-01-01'], 'date', ['-0001-01-01', '+10000-01-01']),

  'long ids, one rounded by a spreadsheet': text(['400123456789012', '4.00123E+14'], ['long-numbers']),
  'long ids and an exponent': text(['9007199254740993', '1e3'], ['long-numbers']),
  'long ids and NaN': column(['9007199254740993', 'NaN'], 'bigint', ['9007199254740993', '∅'], ['null-spelling']),
  'long ids in JSON': json(
    '{"id":9007199254740993}\n{"id":9.0E15}\n',
    'id string',
    ['9007199254740993', '9.0E15'],
    ['long-numbers'],
  ),
  'codes that look like exponents': text(['20E4', '1157'], ['number-or-text']),
  versions: file('app,version\nx,3.9\ny,3.10\n', 'app string, version string', ['x|3.9', 'y|3.10'], ['number-or-text']),
  'lists beside three decimals': file(
    'kg,doors\n2.125,"1,4"\n3.500,2\n',
    'kg double, doors string',
    ['2.125|1,4', '3.5|2'],
    ['ambiguous-number', 'number-or-text'],
    asks(/decimals or thousands/, '"2.125" is 2.125'),
  ),
  'lists beside a decimal point': file(
    'kg,doors\n2.5,"1,4"\n3.5,2\n',
    'kg double, doors string',
    ['2.5|1,4', '3.5|2'],
    ['number-or-text'],
  ),
  'decimal commas in quotes': file('kg,n\n"0,5",2.125\n', 'kg double, n int', ['0.5|2125']),
  'spaces between thousands, which show no mark': file('n\tkg\n1 200\t2.125\n', 'n int, kg double', ['1200|2.125']),

  'number cells beside decimal commas': file(
    workbook({
      Data: [
        ['kg', 'note'],
        [2.125, '0,5'],
        [3.375, '1,25'],
      ],
    }),
    'kg double, note double',
    ['2.125|0.5', '3.375|1.25'],
    [],
    { path: 'data.xlsx' },
  ),
  'versions in text cells': sheet(['2.10', '2.20'], 'string', ['2.10', '2.20'], ['number-or-text']),
  'a code among number cells': sheet([5120, '5E12'], 'string', ['5120', '5E12'], ['number-or-text']),
  'numbers in text cells': sheet(
    ['12', '7'],
    'int',
    ['12', '7'],
    ['number-or-text'],
    asks(/stores it as text/, '"12" is 12'),
  ),
  'a text cell among numbers': sheet([1.5, '2', 'n/a'], 'double', ['1.5', '2.0', '∅'], ['null-spelling']),
  'a decimal comma among number cells': sheet([1.125, '3,5'], 'string', ['1.125', '3,5'], ['number-or-text']),
  'inline and cached text': sheet(
    [{ xml: ' t="inlineStr"><is><t>Oak</t></is><v>0</v>' }, { xml: ' t="str"><v>Elm</v><is><t>Elm</t></is>' }],
    'string',
    ['Oak', 'Elm'],
  ),

  'no header, and NULL in the first row': file(
    'Ann,NULL,2\nBo,4,5\n',
    '_c0 string, _c1 int, _c2 int',
    ['Ann|∅|2', 'Bo|4|5'],
    ['no-header', 'null-spelling'],
  ),
  'no header, and NA in the first row': file(
    '1,NA\n2,0.5\n',
    '_c0 int, _c1 double',
    ['1|∅', '2|0.5'],
    ['no-header', 'null-spelling'],
  ),
  'a dump of text': file(
    'Ann\t\\N\nBo\tOslo\n',
    '_c0 string, _c1 string',
    ['Ann|∅', 'Bo|Oslo'],
    ['no-header', 'null-spelling'],
  ),
  'no header, and amounts': file(
    'tea,$2.50\njam,$4.00\n',
    '_c0 string, _c1 double',
    ['tea|2.5', 'jam|4.0'],
    ['no-header', 'amount-spelling'],
  ),
  'a column called NA': file('game,NA\nGo,4\n', 'game string, NA int', ['Go|4']),
  'a header of uneven years': file(
    'town,2021,2011,1991\nAlta,50,2010,7\n',
    'town string, 2021 int, 2011 int, 1991 int',
    ['Alta|50|2010|7'],
  ),
  'a header of dates': file('town,1/31/24,2/29/24\nAlta,5,6\n', 'town string, 1/31/24 int, 2/29/24 int', ['Alta|5|6']),
  'a header of percentages': file('test,5%,95%\na,1,9\n', 'test string, 5% int, 95% int', ['a|1|9']),
  'a header with one year': file(
    'town,2020\nAlta,5\n',
    'town string, 2020 int',
    ['Alta|5'],
    ['no-header'],
    asks(/may be a header/, 'Use the first row as the header'),
  ),
  'years that are data': file(
    'Ada,1990,1995\nBo,1971,2002\n',
    '_c0 string, _c1 int, _c2 int',
    ['Ada|1990|1995', 'Bo|1971|2002'],
    ['no-header'],
  ),
  'questions below the header': file(
    'id,Q1\nRespondent,How old are you?\n{"ImportId":"id"},{"ImportId":"q"}\na,31\n',
    'id string, Q1 int',
    ['a|31'],
    ['extra-header'],
    asks(/below the header/, 'Skip them'),
  ),
  'units below the header': file(
    'depth,heat\nm,K\n1,280\n',
    'depth int, heat int',
    ['1|280'],
    ['extra-header', ...MIXED, ...MIXED],
    asks(/below the header/, 'Skip it'),
  ),
  'questions above text': file(
    'Q1,Q2\nTea or coffee?,Why?\nTea,Warm\n',
    'Q1 string, Q2 string',
    ['Tea|Warm'],
    ['extra-header'],
    asks(/below the header/, 'Skip it'),
  ),
  'numbered rows, and one of words': file(
    '#,state,n\n#1,open,3\nnew,shut,\n4,open,2\n',
    '# string, state string, n int',
    ['#1|open|3', 'new|shut|∅', '4|open|2'],
  ),
  'one unit below the header': file(
    'item,price\n,$\ntea,2\n',
    'item string, price int',
    ['tea|2'],
    ['extra-header', ...MIXED],
    asks(/below the header/, 'Skip it'),
  ),
  'years that a schema takes for data': file(
    'Alta,2010,2015\nBo,5,6\n',
    '_c0 string, _c1 int, _c2 int',
    ['Alta|2010|2015', 'Bo|5|6'],
    ['no-header'],
    { config: { schema: ['_c0', '_c1', '_c2'].map((name) => ({ name })) } },
  ),
  'years that a schema takes for names': file(
    'who,2010,2011\nBo,1999,2003\n',
    'who string, 2010 int, 2011 int',
    ['Bo|1999|2003'],
    [],
    { config: { schema: ['who', '2010', '2011'].map((name) => ({ name })) } },
  ),
  'a word above numbers': text(['unknown', '1', '2'], MIXED),
  'comments above the header': file(
    '# Pier 4, north, daily\n# by A, B\n\nn;m\n1;2\n',
    'n int, m int',
    ['1|2'],
    ['title-rows'],
  ),
  'many comments': file(`${'// a note, and more\n'.repeat(80)}n,m\n1,2\n`, 'n int, m int', ['1|2'], ['title-rows']),
  'comments above text': file(
    '# Staff, by town\nname,town\nAnn,Oslo\n',
    'name string, town string',
    ['Ann|Oslo'],
    ['title-rows'],
  ),
  'comments among the rows': file(
    '# Pier 4, north\nn,m\n1,2\n# gap, storm\n3,4\n',
    'n int, m int',
    ['1|2', '3|4'],
    ['comment-lines'],
  ),
  'comments, and rows that start as they do': file(
    '# Colours, web\ncode,n\n#f00,1\n',
    'code string, n int',
    ['#f00|1'],
    ['title-rows'],
  ),
  'a header that starts as a comment does': file('# of legs,name\n4,cat\n', '# of legs int, name string', ['4|cat']),

  'short rows with commas in their values': file(
    'a|b|c\nx|p,q|1\ny|r,s\nz|t,u\nw|v,v\n',
    'a string, b string, c int',
    ['x|p,q|1', 'y|r,s|∅', 'z|t,u|∅', 'w|v,v|∅'],
    ['malformed-rows'],
  ),
  'short rows with a comma in the header too': file(
    'a;b, c;d\nx;p, q;1\ny;r, s\n',
    'a string, b, c string, d int',
    ['x|p, q|1', 'y|r, s|∅'],
    ['malformed-rows'],
  ),
  'a part of a Hive table': file(
    '"a"\x01b,c\x02d\ne\x01f,g\n',
    '_c0 string, _c1 string',
    ['"a"|b,c\x02d', 'e|f,g'],
    ['no-header'],
    { path: '000001_0' },
  ),
  'Ctrl-A with a header': file('a\x01b\x01c\n1\x01\x01x\n2\x013\x01y\n', 'a int, b int, c string', ['1|∅|x', '2|3|y']),

  'empty text where null has a spelling': file(
    'a,b,c\n"","",""\nNULL,1,2024-01-31\n,,NULL\nx,,\n',
    'a string, b int, c date',
    ['|∅|∅', '∅|1|2024-01-31', 'x|∅|∅'],
    ['empty-rows', 'null-spelling', 'null-spelling'],
    NULL_VALUE,
  ),
  'empty text in one column': file('a\n""\nNULL\nx\n', 'a string', ['', '∅', 'x'], [], {
    config: { options: { nullValue: 'NULL', skipEmptyRows: false } },
  }),
  'a replacement character in UTF-8': file('a\nna\uFFFDve\n', 'a string', ['na\uFFFDve'], ['invalid-encoding']),
  'French in Mac Roman': encoded(['élève', 'hôtel', 'forêt'], 'MacRoman'),
  'German in Mac Roman': encoded(['Müller', 'Köln', 'Gärtner'], 'MacRoman'),
  'Spanish in Mac Roman': encoded(['García', 'España', 'Málaga'], 'MacRoman'),
  'German from DOS': encoded(['Müller', 'Köln', 'Gärtner'], 'IBM850'),
  'punctuation in Windows-1252': encoded(['don’t', 'l’eau', 'qu’il', '“a” – b', '5 €', 'Škoda'], 'windows-1252'),
  'Polish in Windows-1250': encoded(['Wrocław', 'Gdańsk', 'Dąbrowa', 'Białystok'], 'windows-1250'),
  'the euro sign in Mac Roman': file(Uint8Array.of(0x61, 0x0a, 0xdb, 0xbd), 'a string', ['€Ω'], [], {
    config: { options: { encoding: 'MacRoman' } },
  }),

  'JSON with an item a line': json(
    '{"n": 2, "items": [\n{"a": 1},\n{"a": 2}\n]}\n',
    'n bigint, items array<struct<a:bigint>>',
    ['2|[{1}, {2}]'],
  ),
  'JSON with one item on its line': json('{"item":\n{"a": 1}\n}', 'item struct<a:bigint>', ['{1}']),
  'JSON with doubles that are not finite': json(
    '{"a":"NaN"}\n{"a":"-Infinity"}\n{"a":1.5}\n',
    'a double',
    ['NaN', '-Infinity', '1.5'],
    [],
    { config: { schema: [{ name: 'a', type: 'double' }] } },
  ),
  'JSON Lines whose first line is cut short': json(
    '{"a": [\n{"a": 1}\n{"a": 2}\n',
    'a bigint',
    ['1', '2'],
    ['malformed-rows'],
  ),
  'JSON keys that differ in case, left out': json(
    '{"id":1,"Tag":1,"s":{"k":1,"K":2}}\n{"id":2,"tag":"b"}\n',
    'id int',
    ['1', '2'],
    [],
    { config: { schema: [{ name: 'id', type: 'int' }] } },
  ),
};

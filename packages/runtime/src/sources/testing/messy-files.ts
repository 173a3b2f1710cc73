import type { SourceConfig } from '@gemline/gems';
import { gzipSync, strToU8 } from 'fflate';
import iconv from 'iconv-lite';
import { workbook } from './workbooks';

export const ORDER_COLUMNS = 'id int, customer string, zip string, day date, amount double, paid boolean';
export const ORDER_ROWS = [
  ['1', 'José, “Pepe” €', '01234', '2024-03-04', '1234.5', 'true'],
  ['2', 'Ann "Bo"', '90210', '2024-03-15', null, 'false'],
  ['3', null, '00501', '2024-11-30', '-7.25', 'true'],
];
const HEADER = ['id', 'customer', 'zip', 'day', 'amount', 'paid'];

type Respell = Readonly<Record<string, string>>;

/** The orders as CSV, with some cells spelled another way. */
function csv(sep = ',', respelled: Respell = {}, end = '\n'): string {
  const spell = (cell: string | null): string => {
    const text = respelled[cell ?? 'null'] ?? cell ?? '';
    return text.includes('"') || text.includes(sep.trim() || sep) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return [HEADER, ...ORDER_ROWS].map((row) => row.map(spell).join(sep) + end).join('');
}

const dates = (...[first, second, third]: string[]): Respell => ({
  '2024-03-04': first,
  '2024-03-15': second,
  '2024-11-30': third,
});
const amounts = (first: string, second: string): Respell => ({ '1234.5': first, '-7.25': second });
const utf16 = (text: string): Uint8Array => iconv.encode(text, 'utf16le', { addBOM: true });

const objects = ORDER_ROWS.map(([id, customer, zip, day, amount, paid]) => ({
  id: Number(id),
  customer,
  zip,
  day,
  amount: amount === null ? null : Number(amount),
  paid: paid === 'true',
}));
const jsonLines = objects.map((row) => `${JSON.stringify(row)}\n`).join('');
const sheet = objects.map(({ day, ...row }) => {
  const serial = Date.parse(day as string) / 86_400_000 + 25_569;
  return [row.id, row.customer, row.zip, { value: serial, style: 'date' as const }, row.amount, row.paid];
});

export interface MessyFile {
  readonly path: string;
  readonly content: string | Uint8Array;
  /** The diagnostics that it raises. */
  readonly codes: readonly string[];
  readonly config?: Partial<SourceConfig>;
}

function file(
  content: MessyFile['content'],
  codes: string[] = [],
  path = 'orders.csv',
  config?: Partial<SourceConfig>,
): MessyFile {
  return { path, content, codes, config };
}

const COPY = 'needs-clean-copy';

/** One table, saved in the ways that people and programs save it. Each must give `ORDER_ROWS`. */
export const MESSY_FILES: Readonly<Record<string, MessyFile>> = {
  clean: file(csv()),
  'a byte-order mark': file(`\uFEFF${csv(',', {}, '\r\n').replace('id', '"id"')}`),
  'UTF-16 with tabs': file(utf16(csv('\t', {}, '\r\n')), [], 'orders.txt'),
  'UTF-16 without a mark': file(iconv.encode(csv(), 'utf16be')),
  'a Windows code page': file(iconv.encode(csv(), 'windows-1252'), ['ambiguous-encoding']),
  'old Mac line ends, and none at the end': file(csv(',', {}, '\r').trimEnd()),
  'mixed line ends': file(csv().replace('\n', '\r\n')),
  'gzipped TSV': file(gzipSync(strToU8(csv('\t'))), [], 'orders.tsv.gz'),
  'bars, in a name that Spark takes for a pattern': file(csv('|'), [], 'orders [1] {a} ${b}.csv'),
  'backslash escapes': file(csv().replaceAll('""Bo""', '\\"Bo\\"')),
  'single quotes': file([HEADER, ...ORDER_ROWS].map((row) => `'${row.join("','")}'\n`).join('')),
  'padded cells and headers': file(csv(' , ')),
  'blank lines and empty rows': file(`\n${csv().replace('\n2', '\n\n  \n,,,,,\n2')},,\n\n`, ['empty-rows']),
  'a separator at the end of each row': file(csv(',', {}, ',\n')),
  'a separator at the end of the data rows': file(csv(',', {}, ',\n').replace(',\n', '\n')),
  'decimal commas': file(csv(';', amounts('1.234,5', '-7,25'))),
  'thousands commas': file(csv(',', amounts('1,234.50', '-7.25'))),
  'thousands spaces': file(csv(';', amounts('1\u00A0234,5', '-7,25'))),
  'exponents and capitals': file(csv(',', { ...amounts('1.2345E+3', '-725e-2'), true: 'TRUE' })),
  'padding inside quotes': file(csv().replace('1234.5', '" 1234.5 "')),
  'n/a for a number': file(csv().replace(',,false', ',n/a,false'), ['null-spelling']),
  'NULL for null': file(csv(',', { null: 'NULL' }), [], 'orders.csv', { options: { nullValue: 'NULL' } }),
  'day first': file(csv(',', dates('04.03.2024', '15.03.2024', '30.11.2024'))),
  'month first': file(csv(',', dates('3/4/2024', '3/15/2024', '11/30/2024'))),
  'month names': file(csv(',', dates('Mar 4, 2024', 'Mar 15, 2024', 'NOV 30, 2024'))),
  'serial dates': file(csv(',', dates('45355', '45366', '45626')), [], 'orders.csv', {
    schema: HEADER.map((name) => (name === 'day' ? { name, type: 'date', format: 'spreadsheet' } : { name })),
  }),
  'no header': file(csv().replace(/.*\n/, ''), ['no-header'], 'orders.csv', {
    schema: HEADER.map((name) => ({ name })),
  }),
  comments: file(`# exported\n${csv()}# done\n`, [], 'orders.csv', { options: { comment: '#' } }),
  'a malformed row, skipped': file(`${csv()}4,Cy\n`, ['malformed-rows'], 'orders.csv', {
    options: { mode: 'DROPMALFORMED' },
  }),
  'a title': file(`Orders, spring 2024\n,,,,,\nExported,2024-12-01\n\n${csv()}`, ['title-rows', COPY]),
  'a line that names the separator': file(`sep=;\n${csv(';')}`, ['title-rows', COPY]),
  'a row of totals': file(`${csv()}Total,,,,1227.25,\n\n`, [COPY], 'orders.csv', { options: { skipFooterRows: 1 } }),
  'a name that Spark passes over': file(csv(), [COPY], '_orders.csv'),
  'JSON Lines': file(jsonLines, [], 'orders.jsonl'),
  'gzipped JSON Lines': file(gzipSync(strToU8(jsonLines)), [], 'orders.json.gz'),
  'JSON Lines in a code page': file(
    iconv.encode(jsonLines.replaceAll('\n', '\r\n\r\n'), 'windows-1252'),
    ['ambiguous-encoding'],
    'orders.json',
  ),
  'JSON Lines in UTF-16': file(utf16(jsonLines), [COPY], 'orders.jsonl'),
  'JSON Lines with a broken line': file(`${jsonLines}{"id": 4,\n`, ['malformed-rows'], 'orders.jsonl', {
    options: { mode: 'DROPMALFORMED' },
  }),
  'a JSON array': file(`\uFEFF${JSON.stringify(objects, null, 2).replaceAll('\n', '\r\n')}`, [], 'orders.json'),
  'a JSON array in UTF-16': file(utf16(JSON.stringify(objects)), [], 'orders.json'),
  'JSON objects one after another': file(
    objects.map((row) => JSON.stringify(row, null, 1)).join('\n'),
    [COPY],
    'orders.json',
  ),
  'JSON with dates day first': file(jsonLines.replace(/2024-(\d\d)-(\d\d)/g, '$2/$1/2024'), [], 'orders.data'),
  xlsx: file(workbook({ Orders: [HEADER, ...sheet] }), [COPY], 'orders.xlsx'),
  'xlsx with a cover, a title and a margin': file(
    workbook({
      Cover: [['Read me']],
      Orders: [['Orders'], [], ...[HEADER.map((name) => `${name} `), ...sheet].map((row) => [null, ...row])],
    }),
    ['several-sheets', 'title-rows', COPY],
    'orders.xlsx',
  ),
};

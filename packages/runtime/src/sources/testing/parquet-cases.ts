import type { SourceConfig } from '@gemline/gems';
import { readFileSync } from 'node:fs';

/** `write-files.py` beside them says what each holds. */
function written(name: string): Uint8Array {
  return readFileSync(new URL(`parquet/${name}.parquet`, import.meta.url));
}

/** Files under `data`, and what a Source of that path shows. The tests on real Spark run the same cases. */
export interface FolderCase {
  readonly files: Readonly<Record<string, string | Uint8Array>>;
  readonly schema?: SourceConfig['schema'];
  /** Absent after an error. */
  readonly columns?: string;
  readonly rows?: readonly (readonly (string | null)[])[];
  /** One for each diagnostic, which is spelled `severity code: message`. */
  readonly says?: readonly RegExp[];
}

function parts(...names: string[]): FolderCase['files'] {
  return Object.fromEntries(names.map((name, index) => [`data/${index}.parquet`, written(name)]));
}

function folders(...names: string[]): FolderCase['files'] {
  return Object.fromEntries(names.map((name, index) => [`data/${name}/a.csv`, `n\n${index}\n`]));
}

const numbered = (...values: (string | null)[]): FolderCase['rows'] => values.map((value, n) => [String(n), value]);

const SUMMER = '2024-07-03 09:46:40.123456';
const NANOSECONDS = /^info parquet-type: .* nanoseconds/;
const TIMES = /^info parquet-type: .* times of day/;
const LACKS = /^info different-headers: Some files lack/;

export const PARQUET_CASES: Readonly<Record<string, FolderCase>> = {
  'nanoseconds, rounded down': {
    files: parts('nanos'),
    columns: 'wall timestamp_ntz, at.utc timestamp',
    rows: [
      [SUMMER, SUMMER],
      ['1969-12-31 23:59:59.999999', '1970-01-01 00:00:00'],
      [null, null],
    ],
    says: [/^warning parquet-type: wall .* lose their last three digits/, NANOSECONDS],
  },
  'nanoseconds as a number, and as a date': {
    files: parts('nanos'),
    schema: [
      { name: 'wall', type: 'date' },
      { name: 'at.utc', type: 'bigint' },
    ],
    columns: 'wall date, at.utc bigint',
    rows: [
      ['2024-07-03', '1720000000123456000'],
      ['1969-12-31', '0'],
      [null, null],
    ],
    says: [NANOSECONDS],
  },
  'UUIDs and times of day': {
    files: parts('times'),
    columns: 'key string, ms string, us string, ns string',
    rows: [
      ['00ff10a0-0000-4000-8000-0123456789ab', '01:00:00.5', '23:59:59.999999', '00:00:00.000001'],
      [null, null, '00:00:00', null],
    ],
    says: [TIMES, TIMES, TIMES, NANOSECONDS],
  },
  'such types inside others': {
    files: parts('nested'),
    columns: 'list array<array<timestamp_ntz>>, struct struct<a b:timestamp_ntz,n:int>, map map<string,string>',
    rows: [
      [`[[${SUMMER}, null]]`, `{${SUMMER}, 1}`, '{k -> 00:00:01}'],
      [null, null, null],
    ],
    says: [NANOSECONDS, NANOSECONDS, TIMES],
  },
  'types that Spark reads by itself': {
    files: parts('plain'),
    columns: 'u8 smallint, u64 decimal(20,0), json string, category string, nothing int, nothings array<int>',
    rows: [['255', '18446744073709551615', '{"a":1}', 'x', null, '[null]']],
  },
  durations: {
    files: parts('durations'),
    columns: 'n bigint, ms bigint, ns bigint',
    rows: [['1', '1500', '90000000000']],
    says: [/^warning .* ms was written as a duration.* milliseconds/, /^warning .* ns was .* nanoseconds/],
  },
  'durations as intervals': {
    files: parts('durations'),
    schema: ['ms', 'ns'].map((name) => ({ name, type: 'interval day to second' })),
    columns: 'ms interval day to second, ns interval day to second',
    rows: [["INTERVAL '0 00:00:01.5' DAY TO SECOND", "INTERVAL '0 00:01:30' DAY TO SECOND"]],
  },
  '16-bit floats': {
    files: parts('halves'),
    columns: 'n bigint, half float',
    rows: [['1', '1.5']],
    says: [/needs-clean-copy: .*FLOAT16/],
  },
  Brotli: {
    files: parts('brotli'),
    columns:
      'n bigint, text string, real double, money decimal(30,10), at timestamp, items array<struct<day:timestamp_ntz>>',
    rows: [
      ['9007199254740993', ' n/a "é"\n', 'NaN', '0.0000000001', SUMMER, '[{2024-03-10 02:30:00}]'],
      [null, '2024-01-31', '-0.0', '0.0000000000', null, '[]'],
    ],
    says: [/needs-clean-copy: .*Brotli/],
  },
  'split byte streams': {
    files: parts('split'),
    columns: 'n bigint, real double',
    rows: [['1', '2.5']],
    says: [/^warning slow-parquet-reader: .*BYTE_STREAM_SPLIT/],
  },
  'a decimal that is too wide': { files: parts('wide-decimal'), says: [/^error .* wide is a decimal of 40 digits/] },
  'an interval of DuckDB': { files: parts('interval'), says: [/^error .* span is of type INTERVAL/] },
  ...Object.fromEntries(
    ['wide-decimal', 'interval', 'halves'].map((name): [string, FolderCase] => [
      `${name} without its odd column`,
      { files: parts(name), schema: [{ name: 'n', type: 'int' }], columns: 'n int', rows: [['1']] },
    ]),
  ),
  'a column and a field added, and a type widened': {
    files: parts('int', 'added'),
    columns: 'n bigint, s struct<x:bigint,y:string>, note string',
    rows: [
      ['1', '{1, null}', null],
      ['9007199254740993', '{2, b}', 'new'],
    ],
    says: [LACKS],
  },
  'int beside double, and no file with all columns': {
    files: parts('int', 'double'),
    columns: 'n double, s struct<x:bigint>, note int',
    rows: [
      ['1.0', '{1}', null],
      ['2.5', null, null],
    ],
    says: [/^warning different-headers: .* renamed/],
  },
  'bigint beside double': {
    files: parts('durations', 'double'),
    schema: [{ name: 'n' }],
    columns: 'n double',
    rows: [['1.0'], ['2.5']],
    says: [/renamed/, /needs-clean-copy: .* n is bigint in data\/0.parquet and double in/],
  },
  'a bigint that a double cannot hold': { files: parts('added', 'double'), says: [/^error .* 9007199254740993/] },
  'text beside numbers': {
    files: parts('double', 'text'),
    says: [/^error .* n is double in .* and string in/, /note is void/],
  },
  'bare nulls beside text': {
    files: parts('double', 'text'),
    schema: [{ name: 'note' }],
    columns: 'note string',
    rows: [[null], ['old']],
    says: [/needs-clean-copy: .* note is void/],
  },
  'microseconds beside nanoseconds': {
    files: parts('micros', 'nanos'),
    schema: [{ name: 'wall', type: 'timestamp_ntz' }],
    columns: 'wall timestamp_ntz',
    rows: [['1970-01-01 00:00:00.000005'], [SUMMER], ['1969-12-31 23:59:59.999999'], [null]],
    says: [LACKS, NANOSECONDS, /needs-clean-copy/],
  },
  'partition columns that the files hold too': {
    files: { 'data/zip=10115/open=true/0.parquet': written('polars') },
    columns: 'n bigint, zip string, open boolean',
    rows: [['1', '10115', 'true']],
  },
  'a folder that contradicts its file': {
    files: { 'data/zip=80331/0.parquet': written('polars') },
    says: [/^error duplicate-column: .* disagree.* holds 10115/],
  },
  'a partition column that CSV holds too': {
    files: { 'data/k=a/0.csv': 'k,n\na,1\n', 'data/k=b/0.csv': 'k,n\nb,2\n' },
    columns: 'n int, k string',
    rows: [
      ['1', 'a'],
      ['2', 'b'],
    ],
  },
  'a partition column that JSON holds too': {
    files: { 'data/k=1/0.json': '{"k":1,"n":"a"}\n' },
    columns: 'n string, k int',
    rows: [['a', '1']],
  },
  'percent-encoded accents': {
    files: folders(
      'citt%C3%A0=%E6%9D%B1%E4%BA%AC',
      'citt%C3%A0=50%25%20a+b',
      'citt%C3%A0=K%C3%B6ln',
      'citt%C3%A0=__HIVE_DEFAULT_PARTITION__',
    ),
    columns: 'n int, città string',
    rows: numbered('東京', '50% a+b', 'Köln', null),
  },
  'accents as Spark writes them': {
    files: folders('k=%25C3%25B6', 'k=Köln', 'k=Ã¶'),
    columns: 'n int, k string',
    rows: numbered('%C3%B6', 'Köln', 'Ã¶'),
  },
  'accents spelled both ways': {
    files: folders('k=K%C3%B6ln', 'k=Málaga'),
    columns: 'n int, k string',
    rows: numbered('Köln', 'Málaga'),
    says: [/needs-clean-copy: .* percent-encoded/],
  },
  'leading zeros': {
    files: folders('store=007', 'store=120'),
    columns: 'n int, store string',
    rows: numbered('007', '120'),
    says: [/^info partition-type: .* leading zeros/],
  },
  'padded months': { files: folders('month=01', 'month=12'), columns: 'n int, month int', rows: numbered('1', '12') },
  versions: {
    files: folders('v=1.1', 'v=1.10'),
    columns: 'n int, v string',
    rows: numbered('1.1', '1.10'),
    says: [/^info partition-type: .* become one/],
  },
  'NULL among numbers': { files: folders('k=1', 'k=NULL'), columns: 'n int, k int', rows: numbered('1', null) },
  'an empty partition value': {
    files: folders('k=', 'k=a'),
    columns: 'n int, k string',
    rows: numbered('', 'a'),
    says: [/needs-clean-copy: .* empty value/],
  },
};

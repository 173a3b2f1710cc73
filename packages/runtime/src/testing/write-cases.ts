import type { Pipeline } from '@gemline/gems';
import { gem, pipelineOf, table } from '@gemline/gems/testing';

/** Rows for a Target. The tests on real Spark check that they read back changed exactly where a warning says so. */
export interface WriteCase {
  readonly columns: Record<string, string>;
  readonly rows: unknown[][];
  /** Columns that are computed from those, and written in their place. */
  readonly computed?: Record<string, string>;
  readonly target: { format: string; partitionBy?: string[]; options?: Record<string, string> };
  readonly warns?: RegExp;
}

const csv = { format: 'csv' };
const json = { format: 'json' };
const byKey = { format: 'parquet', partitionBy: ['k'] };

function keyed(type: string, ...keys: unknown[]): Pick<WriteCase, 'columns' | 'rows'> {
  return { columns: { n: 'int', k: type }, rows: keys.map((key, n) => [n, key]) };
}

const EXTREMES = {
  columns: {
    'a.b': 'decimal(20,10)',
    real: 'double',
    day: 'date',
    at: 'timestamp',
    wall: 'timestamp_ntz',
    none: 'string',
  },
  rows: [
    ['0', 'NaN', '+10000-01-01', '0001-01-01 00:00:00', '1582-10-10 00:00:00.000001', null],
    ['0.00000001', '-Infinity', '0001-01-01', '2024-11-03 01:30:00-05:00', '2024-03-10 02:30:00', null],
    [null, null, null, null, null, null],
  ],
};

export const WRITE_CASES: Readonly<Record<string, WriteCase>> = {
  'one column of text': { columns: { a: 'string' }, rows: [['x'], [null], ['  '], ['#']], target: csv },
  'one column of numbers': { columns: { ' a ': 'int' }, rows: [[1], [null]], target: csv },
  'one column without quotes': {
    columns: { a: 'string' },
    rows: [['x'], [null]],
    target: { ...csv, options: { quote: '' } },
    warns: /Spark skips/,
  },
  'one column beside a partition': {
    columns: { n: 'int', k: 'int' },
    rows: [
      [null, 1],
      [2, null],
    ],
    target: { ...csv, partitionBy: ['k'] },
  },
  'extremes in CSV': { ...EXTREMES, target: csv },
  'extremes in JSON': { ...EXTREMES, target: json },
  'extremes in Parquet': { ...EXTREMES, target: { format: 'parquet' } },
  'empty text in CSV': { ...keyed('string', '', null), target: csv, warns: /k has empty text in 1 row/ },
  'empty text in JSON': { ...keyed('string', '', null), target: json },
  'empty text beside a nullValue': { ...keyed('string', '', null), target: { ...csv, options: { nullValue: 'NA' } } },
  'text that is the nullValue': {
    ...keyed('string', 'NA'),
    target: { ...csv, options: { nullValue: 'NA' } },
    warns: /the text NA/,
  },
  'a separator without quotes': {
    ...keyed('string', 'a,b'),
    target: { ...csv, options: { quote: '' } },
    warns: /splits the row/,
  },
  'a letter that the encoding lacks': {
    ...keyed('string', 'é', '€'),
    target: { ...csv, options: { encoding: 'ISO-8859-1' } },
    warns: /lacks in 1 row/,
  },
  'a row of nulls in TSV': {
    columns: { a: 'int', b: 'int' },
    rows: [
      [1, null],
      [null, null],
    ],
    target: { format: 'tsv' },
    warns: /in 1 row, and Spark skips/,
  },
  'a row of nulls in quoted TSV': {
    columns: { a: 'int', b: 'int' },
    rows: [[null, null]],
    target: { format: 'tsv', options: { quoteAll: 'true' } },
  },
  'binary in CSV': { ...keyed('binary', 'ab'), target: csv, warns: /binary column k/ },
  'binary in JSON': { ...keyed('binary', 'ab'), target: json, warns: /Base64/ },
  'dates as keys in JSON': {
    ...keyed('date', '2024-01-31'),
    computed: { m: 'map(k, n)' },
    target: json,
    warns: /keys of JSON/,
  },
  'skipped days in ORC': {
    ...keyed('date', '1582-10-04', '1582-10-05'),
    computed: { a: 'array(k)' },
    target: { format: 'orc' },
    warns: /1582 in 1 row/,
  },
  'old days in ORC': { ...keyed('date', '1582-10-04', '1582-10-15', '0001-01-01'), target: { format: 'orc' } },
  'odd partitions': { ...keyed('string', null, ' a ', '50%41', 'x/y=z', 'NULL', '007'), target: byKey },
  'an empty partition': { ...keyed('string', '', 'a'), target: byKey, warns: /As a partition, it reads back as null/ },
  'a partition named as the nulls are': {
    ...keyed('string', '__HIVE_DEFAULT_PARTITION__'),
    target: byKey,
    warns: /folder of nulls/,
  },
  'a partition in the repeated hour': {
    ...keyed('timestamp', '2024-11-03 01:30:00-04:00', '2024-11-03 01:45:00-05:00'),
    target: byKey,
    warns: /clocks go back in 1 row/,
  },
};

/** Its last gem, `write`, writes the gem `shown` to the folder `out`. */
export function writingPipeline({ columns, rows, computed, target }: WriteCase): Pipeline {
  const outputs = Object.entries(computed ?? {}).map(([name, expression]) => ({ target: name, expression }));
  const gems = [
    table('rows', columns, rows),
    gem('shown', 'Reformat', ['rows'], { columns: outputs }),
    gem('write', 'Target', ['shown'], { ...target, path: 'out' }),
  ];
  return pipelineOf(gems, { settings: { timeZone: 'America/New_York' } });
}

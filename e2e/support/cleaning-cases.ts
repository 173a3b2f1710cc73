import type { Pipeline } from '@gemline/gems';
import { gem, pipelineOf, table } from '@gemline/gems/testing';

const PEOPLE = table('people', { 'Full Name': 'string', homeCity: 'string', age: 'tinyint', paid: 'decimal(5,2)' }, [
  ['\u00A0Ana  Lima, Jr. ', 'LYON', 31, '1.50'],
  ['Ben', ' ', null, null],
  [null, null, null, null],
]);
const TEXTS = table('texts', { text: 'string' }, [['a.1.x.y'], ['b'], ['{"k": {"n": 2}, "v": ["p"]}'], [null]]);
const ORDERS = table('orders', { id: 'int', code: 'string' }, [
  [1, 'a'],
  [2, 'b'],
  [3, 'z'],
  [4, null],
  [5, 'a'],
]);
const CODES = table('codes', { code: 'string', id: 'int' }, [
  ['a', 7],
  ['a', 7],
  ['b', 8],
  [null, 1],
  [null, 2],
]);
const REPEATED = table('codes', { code: 'string', id: 'int' }, [
  ['a', 9],
  ['a', null],
  ['a', 7],
]);
const BEFORE = table('before', { id: 'int', n: 'int', word: 'string' }, [
  [1, 1, 'x'],
  [2, null, '5'],
  [3, 3, 'y'],
  [null, 0, null],
]);
const AFTER = table('after', { id: 'bigint', n: 'double', word: 'int' }, [
  [1, 1, null],
  [2, 2, 5],
  [4, 4, 4],
  [null, 0, null],
]);
const TYPED = table('typed', { name: 'string' }, [
  ['Jonathan  Smith'],
  ['Konathan Smith'],
  ['Xonathan Smitx'],
  ['Nobody'],
  [null],
]);
const KNOWN = table('known', { name: 'string' }, [['jonathan smith'], ['Jonathon Smyth'], ['']]);

type Rows = readonly (readonly (string | null)[])[];

interface Case {
  readonly pipeline: Pipeline;
  readonly ref: string;
  readonly rows: Rows;
}

function below(inputs: readonly ReturnType<typeof table>[], type: string, config: object, rows: Rows, port = ''): Case {
  const refs = inputs.map(({ id }) => id);
  return { pipeline: pipelineOf([...inputs, gem('subject', type, refs, config)]), ref: `subject${port}`, rows };
}

const byCode = { keys: [{ left: 'code', right: 'code' }], columns: ['id'] };
const byName = { left: 'name', right: 'name' };

/** Each gives the column names, then the rows in any order. */
export const CLEANING_CASES = {
  'a bulk change by type': below(
    [PEOPLE],
    'BulkColumnExpressions',
    { columns: { by: 'types', types: ['number'] }, expression: 'column_value * 2 + age' },
    [
      ['Full Name', 'homeCity', 'age', 'paid'],
      ['\u00A0Ana  Lima, Jr. ', 'LYON', '93', '34.00'],
      ['Ben', ' ', null, null],
      [null, null, null, null],
    ],
  ),
  'a bulk change beside the columns': below(
    [ORDERS],
    'BulkColumnExpressions',
    { columns: { by: 'pattern', pattern: 'C*, x' }, expression: "column_name || '=' || column_value", suffix: '_2' },
    [
      ['id', 'code', 'code_2'],
      ['1', 'a', 'code=a'],
      ['2', 'b', 'code=b'],
      ['3', 'z', 'code=z'],
      ['4', null, null],
      ['5', 'a', 'code=a'],
    ],
  ),
  'names in camel case': below(
    [{ ...PEOPLE, config: { ...PEOPLE.config, rows: [] } }],
    'BulkColumnRename',
    { method: 'camel' },
    [['fullName', 'homeCity', 'age', 'paid']],
  ),
  'columns dropped by type': below(
    [PEOPLE],
    'DynamicSelect',
    { action: 'drop', columns: { by: 'types', types: ['text'] } },
    [
      ['age', 'paid'],
      ['31', '1.50'],
      [null, null],
      [null, null],
    ],
  ),
  'every cleansing at once': below(
    [PEOPLE],
    'DataCleansing',
    {
      collapseSpaces: true,
      removePunctuation: true,
      letterCase: 'title',
      emptyText: 'fill',
      fillText: "n'a",
      zeroForNull: true,
      dropEmptyRows: true,
      snakeCaseNames: true,
    },
    [
      ['full_name', 'home_city', 'age', 'paid'],
      ['Ana Lima Jr', 'Lyon', '31', '1.50'],
      ['Ben', "n'a", '0', '0.00'],
    ],
  ),
  'a split whose last part takes the rest': below(
    [TEXTS],
    'ColumnParser',
    {
      column: 'text',
      delimiter: '.',
      dropColumn: true,
      parts: [{ name: 'text' }, { name: 'n', type: 'int' }, { name: 'rest' }],
    },
    [
      ['text', 'n', 'rest'],
      ['a', '1', 'x.y'],
      ['b', null, null],
      ['{"k": {"n": 2}, "v": ["p"]}', null, null],
      [null, null, null],
    ],
  ),
  'parts by a pattern': below(
    [TEXTS],
    'ColumnParser',
    {
      column: 'text',
      method: 'pattern',
      pattern: String.raw`^(\w)\.(\d)`,
      dropColumn: true,
      parts: [{ name: 'a' }, { name: 'b' }],
    },
    [
      ['a', 'b'],
      ['a', '1'],
      [null, null],
      [null, null],
      [null, null],
    ],
  ),
  'parts of JSON': below(
    [TEXTS],
    'ColumnParser',
    {
      column: 'text',
      method: 'json',
      dropColumn: true,
      parts: [{ name: 'n', path: 'k.n', type: 'int' }, { name: 'v' }],
    },
    [
      ['n', 'v'],
      [null, null],
      [null, null],
      ['2', '["p"]'],
      [null, null],
    ],
  ),
  'a lookup that keeps each row once': below([ORDERS, CODES], 'Lookup', byCode, [
    ['id', 'code', 'id_lookup'],
    ['1', 'a', '7'],
    ['2', 'b', '8'],
    ['3', 'z', null],
    ['4', null, null],
    ['5', 'a', '7'],
  ]),
  'a lookup of the smallest': below([ORDERS, REPEATED], 'Lookup', { ...byCode, onRepeat: 'smallest' }, [
    ['id', 'code', 'id_lookup'],
    ['1', 'a', '7'],
    ['2', 'b', null],
    ['3', 'z', null],
    ['4', null, null],
    ['5', 'a', '7'],
  ]),
  'the right rows without a partner': below(
    [ORDERS, CODES],
    'Join',
    { keys: byCode.keys, condition: 'left.id < 2', unmatchedOutputs: true },
    [
      ['code', 'id'],
      ['b', '8'],
      [null, '1'],
      [null, '2'],
    ],
    '.right_only',
  ),
  'the differences of two tables': below(
    [BEFORE, AFTER],
    'CompareColumns',
    { keys: ['id'] },
    [
      ['id', 'difference', 'column', 'left_value', 'right_value'],
      ['1', 'changed', 'word', 'x', null],
      ['2', 'changed', 'n', null, '2.0'],
      ['3', 'only left', null, null, null],
      ['4', 'only right', null, null, null],
    ],
    '.differences',
  ),
  'the best fuzzy match': below([TYPED, KNOWN], 'FuzzyMatch', byName, [
    ['name', 'name_right', 'similarity'],
    ['Jonathan  Smith', 'jonathan smith', '100'],
    ['Konathan Smith', 'jonathan smith', '92'],
    ['Xonathan Smitx', null, null],
    ['Nobody', null, null],
    [null, null, null],
  ]),
  'every fuzzy match of every pair': below(
    [TYPED, KNOWN],
    'FuzzyMatch',
    { ...byName, compare: 'all', keep: 'all', threshold: 85, keepUnmatched: false },
    [
      ['name', 'name_right', 'similarity'],
      ['Jonathan  Smith', 'jonathan smith', '100'],
      ['Jonathan  Smith', 'Jonathon Smyth', '85'],
      ['Konathan Smith', 'jonathan smith', '92'],
      ['Xonathan Smitx', 'jonathan smith', '85'],
    ],
  ),
};

/** The job stops, rather than pick a row or multiply them. */
export const STOPPING_CASES = {
  'a lookup table with different rows for a key': below([ORDERS, REPEATED], 'Lookup', byCode, []),
  'a comparison by a key that repeats': below([ORDERS, CODES], 'CompareColumns', { keys: ['code'] }, []),
};

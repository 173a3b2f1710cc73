import { LANGUAGES, generateFile, type Language } from '@gemline/codegen';
import { analyzePipeline, pipelineSchema } from '@gemline/gems';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder } from '../support/cli';
import { startPostgres, type TestDatabase } from '../support/postgres';
import { runWholeJobs, type WholeJobResult } from '../support/whole-jobs';

const PASSWORD = 'not in the code';
const COLUMNS = ['id', 'amount'].map((name) => ({ name, type: 'int' }));
const VALUES = 'VALUES (1, 10), (2, -5)';
const [ALL, GOOD, BAD] = [['1,10', '2,-5'], ['1,10'], ['2,-5']];
const REFUSED = /save would change .*, which orders reads\. Nothing was written/;

const scratch = scratchFolder();
let database: TestDatabase;

interface Scenario {
  readonly gems: readonly object[];
  /** The value that the job is given for the parameter `to`. */
  readonly to?: string;
  readonly before?: readonly string[];
  /** Each query's rows after the job. */
  readonly after: Readonly<Record<string, readonly string[]>>;
  readonly failure?: RegExp;
}

const target = (id: string, input: string, config: object) => ({
  id,
  type: 'Target',
  inputs: [input],
  config: { mode: 'overwrite', ...config },
});
const filter = (id: string, condition: string) => ({ id, type: 'Filter', inputs: ['orders'], config: { condition } });
const source = (config: object) => ({ id: 'orders', type: 'Source', config: { schema: COLUMNS, ...config } });

/** Saves the good rows, and then the bad ones. */
function splitting(from: object, to: object, rejected: string): object[] {
  return [
    source(from),
    filter('good', 'amount > 0'),
    target('save', 'good', to),
    filter('bad', 'amount <= 0'),
    target('save_bad', 'bad', { format: 'parquet', path: rejected }),
  ];
}

/** Writes one row, with its columns and its struct's fields in another order than the tables have. */
function filling(...targets: object[]): object[] {
  const expressions = { year: '2025', pair: "named_struct('b', 2, 'a', 1)", id: 'id' };
  const columns = Object.entries(expressions).map(([name, expression]) => ({ target: name, expression }));
  return [
    { id: 'one', type: 'Table', config: { columns: [COLUMNS[0]], rows: [[7]] } },
    { id: 'rows', type: 'Reformat', inputs: ['one'], config: { columns } },
    ...targets.map((config, index) => target(`save_${index}`, 'rows', { format: 'table', ...config })),
  ];
}

function tableScenario(name: string, storage: string, config: object, rows: string[]): Scenario {
  return {
    before: [
      `CREATE TABLE ${name} (id int, pair struct<a: int, b: int>, year int) ${storage} PARTITIONED BY (year) TBLPROPERTIES ('team' = 'sales')`,
      `INSERT INTO ${name} PARTITION (year = 2024) SELECT 1, named_struct('a', 0, 'b', 0)`,
    ],
    gems: filling({ path: name, ...config }),
    after: { [`SELECT id, pair.a, year FROM ${name}`]: rows, [`SHOW TBLPROPERTIES ${name} ('team')`]: ['team,sales'] },
  };
}

/** Each language works on places of its own, whose names start with `own`. */
function scenarios(own: Language, url: string): Record<string, Scenario> {
  const full = (name: string) => path.join(scratch.path, own, name);
  const all = (format: string, name: string) => `SELECT * FROM ${format}.\`${full(name)}\``;
  const fill = (format: string, name: string) =>
    `INSERT OVERWRITE DIRECTORY '${full(name)}' USING ${format} SELECT * FROM ${VALUES} AS t(id, amount)`;
  const overwriting = (from: object, to: string, format = 'parquet') => ({
    gems: [source(from), target('save', 'orders', { format, path: '${to}' })],
    to,
  });
  const folderRefusal = (from: string, name: string, to: string): Scenario => ({
    ...overwriting({ format: 'parquet', path: `${own}/${from}` }, to),
    before: [fill('parquet', name)],
    failure: REFUSED,
    after: { [all('parquet', name)]: ALL },
  });
  const jdbc = (table: string) => ({
    format: 'jdbc',
    path: table,
    options: { url, user: 'gemline', password: '${env:SHOP_PASSWORD}', truncate: true },
  });
  const jdbcView = (table: string) =>
    `CREATE TEMPORARY VIEW ${table} USING jdbc OPTIONS (url '${url}', dbtable '${table}', user 'gemline', password '${PASSWORD}')`;
  const [oldRow, newRow] = ['1,0,2024', '7,1,2025'];
  const lake = { format: 'delta', path: `${own}/lake` };
  const spaced = { format: 'delta', path: `${own}/spaced`, mode: 'append' };
  const orc = tableScenario(`${own}_orc`, `USING orc LOCATION '${full('orc')}'`, {}, [newRow]);

  return {
    'refuses before any Target is touched': {
      before: [fill('parquet', 'first'), fill('parquet', 'early')],
      gems: [
        { id: 'early', type: 'Table', config: { columns: COLUMNS, rows: [[9, 9]] } },
        target('save_early', 'early', { format: 'parquet', path: full('early') }),
        source({ format: 'parquet', path: `${own}/first` }),
        target('save', 'orders', { format: 'parquet', path: full('first') }),
      ],
      failure: REFUSED,
      after: { [all('parquet', 'first')]: ALL, [all('parquet', 'early')]: ALL },
    },
    'refuses a file: URI of a parent folder': folderRefusal('a b/in', 'a b/in', `file:${full('x/../a b/')}`),
    'refuses a folder that a link leads into': folderRefusal('link', 'linked/_hidden', `./${own}/linked`),
    'refuses a folder that a pattern matches': folderRefusal('{y,z}20[0-9]?', 'y2024', `${own}/y2024`),
    'overwrites a folder beside the Source': {
      ...overwriting({ format: 'parquet', path: `${own}/near` }, full('near_2')),
      before: [fill('parquet', 'near'), fill('parquet', 'near_2')],
      after: { [all('parquet', 'near_2')]: ALL },
    },
    'refuses the folder of a table that is read through a view': {
      ...overwriting({ format: 'table', path: `${own}_view` }, `${own}/located`),
      before: [
        fill('parquet', 'located'),
        `CREATE TABLE ${own}_located USING parquet LOCATION '${full('located')}'`,
        `CREATE VIEW ${own}_view AS SELECT * FROM ${own}_located`,
      ],
      failure: REFUSED,
      after: { [all('parquet', 'located')]: ALL },
    },
    'refuses the table of a folder that is read': {
      ...overwriting({ format: 'parquet', path: `${own}/located` }, `Default.\`${own}_located\``, 'table'),
      failure: REFUSED,
      after: { [all('parquet', 'located')]: ALL },
    },
    'gives a later Target the rows from before an append': {
      before: [fill('json', 'log')],
      gems: [
        source({ format: 'json', path: `${own}/log` }),
        target('save', 'orders', { format: 'json', path: `${own}/log`, mode: 'append' }),
        target('copy', 'orders', { format: 'parquet', path: `${own}/log_copy` }),
      ],
      after: { [all('parquet', 'log_copy')]: ALL, [`SELECT count(*) FROM json.\`${full('log')}\``]: ['4'] },
    },
    'gives a later Target the rows from before Delta was overwritten': {
      before: [`CREATE TABLE delta.\`${full('lake')}\` USING delta AS SELECT * FROM ${VALUES} AS t(id, amount)`],
      gems: splitting(lake, lake, `${own}/lake_bad`),
      after: { [all('delta', 'lake')]: GOOD, [all('parquet', 'lake_bad')]: BAD },
    },
    'overwrites a database table that it reads through a view': {
      before: [jdbcView(`${own}_base`)],
      gems: splitting(jdbc(`${own}_over_base`), jdbc(`${own}_base`), `${own}/base_bad`),
      after: { [`SELECT * FROM ${own}_base`]: GOOD, [all('parquet', 'base_bad')]: BAD },
    },
    'overwrites a database table that a parameter makes its Source': {
      before: [jdbcView(`${own}_own`)],
      gems: splitting(jdbc(`${own}_own`), jdbc('${to}'), `${own}/own_bad`),
      to: `PUBLIC.${own}_own`,
      after: { [`SELECT * FROM ${own}_own`]: GOOD, [all('parquet', 'own_bad')]: BAD },
    },
    'keeps an external ORC table': {
      ...orc,
      after: { ...orc.after, [`SELECT id FROM orc.\`${full('orc')}\``]: ['7'] },
    },
    'keeps a Hive table': tableScenario(`${own}_hive`, 'STORED AS textfile', {}, [newRow]),
    'keeps a Hive table without partitions': {
      before: [`CREATE TABLE ${own}_flat (id int, year int, pair struct<a: int, b: int>) STORED AS textfile`],
      gems: filling({ path: `${own}_flat` }, { path: `${own}_flat` }),
      after: { [`SELECT id, pair.a, year FROM ${own}_flat`]: [newRow] },
    },
    'keeps a Delta table': tableScenario(`${own}_delta`, 'USING delta', {}, [newRow]),
    'appends to a Hive table': tableScenario(`${own}_more`, 'STORED AS orc', { mode: 'append' }, [oldRow, newRow]),
    'replaces the written partitions of a table': tableScenario(
      `${own}_parts`,
      'USING parquet',
      { overwritePartitions: 'written' },
      [oldRow, newRow],
    ),
    'leaves a table that lacks a column as it is': {
      before: [
        `CREATE TABLE ${own}_narrow (id int) STORED AS textfile PARTITIONED BY (year int)`,
        `INSERT INTO ${own}_narrow PARTITION (year = 2024) SELECT 1`,
      ],
      gems: filling({ path: `${own}_narrow` }),
      failure: /TOO_MANY_DATA_COLUMNS/,
      after: { [`SELECT * FROM ${own}_narrow`]: ['1,2024'] },
    },
    'replaces the written partitions of a folder': {
      before: [`INSERT OVERWRITE DIRECTORY '${full('years/year=2024')}' USING parquet SELECT 1 AS id`],
      gems: filling({ format: 'parquet', path: `${own}/years`, partitionBy: ['year'], overwritePartitions: 'written' }),
      after: { [`SELECT id, year FROM parquet.\`${full('years')}\``]: ['1,2024', '7,2025'] },
    },
    'writes Delta columns with spaces, and adds a new one': {
      gems: [
        { id: 'narrow', type: 'Table', config: { columns: [{ name: 'order id', type: 'int' }], rows: [[1]] } },
        target('create', 'narrow', spaced),
        {
          id: 'wide',
          type: 'Table',
          config: { columns: [COLUMNS[1], { name: 'order id', type: 'int' }], rows: [[5, 2]] },
        },
        target('widen', 'wide', { ...spaced, schemaChange: 'add' }),
      ],
      after: { [all('delta', 'spaced')]: ['1,None', '2,5'] },
    },
  };
}

const results = new Map<string, WholeJobResult>();

beforeAll(async () => {
  database = await startPostgres(PASSWORD);
  const cases = LANGUAGES.flatMap((language) => {
    mkdirSync(path.join(scratch.path, language, 'linked'), { recursive: true });
    writeFileSync(path.join(scratch.path, language, 'linked/note'), '');
    symlinkSync('linked/_hidden', path.join(scratch.path, language, 'link'));
    for (const table of [`${language}_base`, `${language}_own`])
      database.query(`CREATE TABLE ${table} (id int, amount int); INSERT INTO ${table} ${VALUES}`);
    database.query(`CREATE VIEW ${language}_over_base AS TABLE ${language}_base`);
    return Object.entries(scenarios(language, database.url)).map(([name, { gems, to, before = [], after }]) => {
      const parameters = to === undefined ? [] : [{ name: 'to', type: 'string', default: 'elsewhere' }];
      const pipeline = pipelineSchema.parse({ version: 1, name: 'job', gems, parameters });
      const { code } = generateFile(analyzePipeline(pipeline), language);
      return {
        name,
        language,
        code,
        arguments: to === undefined ? [] : ['--to', to],
        before,
        after: Object.keys(after),
      };
    });
  });
  const found = await runWholeJobs(cases, scratch.path, [database.driver], { SHOP_PASSWORD: PASSWORD });
  cases.forEach(({ name, language }, index) => results.set(`${language} ${name}`, found[index]));
}, 600_000);

afterAll(() => {
  database?.stop();
  scratch.remove();
});

describe.each(LANGUAGES)('a job in %s', (language) => {
  it.each(Object.entries(scenarios(language, '')))('%s', (name, { after, failure }) => {
    expect(results.get(`${language} ${name}`)).toEqual({
      failure: failure ? expect.stringMatching(failure) : null,
      answers: Object.values(after),
    });
  });
});

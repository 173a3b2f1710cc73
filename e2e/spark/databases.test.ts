import { LANGUAGES, generateFile, type Language } from '@gemline/codegen';
import { analyzePipeline, pipelineSchema } from '@gemline/gems';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { libraryJars } from '../../apps/api/src/spark/setup/libraries';
import { scratchFolder } from '../support/cli';
import { startMariadb } from '../support/mariadb';
import { startPostgres, type TestDatabase } from '../support/postgres';
import { runWholeJobs } from '../support/whole-jobs';

const PASSWORD = 'not in the code';
/** The machine is in New York, whose clocks skip the first of these. The pipeline is in Tokyo. */
const [GAP, OLD] = ['2024-03-10 02:30:00.123456', '1500-03-01 12:00:00.000000'];
const GAP_IN_UTC = '2024-03-09 17:30:00.123456';

type Vendor = 'postgres' | 'mariadb' | 'mysql';

interface Scenario {
  /** In all SQL and table names, `@` stands for a prefix of the scenario's own. */
  readonly before: string;
  readonly gems: readonly object[];
  readonly after: Readonly<Record<string, readonly string[]>>;
  readonly failure?: RegExp;
}

const columns = (text: string) =>
  text.split(', ').map((column) => ({ name: column.split(' ')[0], type: column.split(' ')[1] }));

function scenarios(vendor: Vendor): Record<string, Scenario> {
  const isPostgres = vendor === 'postgres';
  const login = { URL: `\${env:URL_${vendor}}`, User: 'gemline', password: '${env:SHOP_PASSWORD}' };
  const source = (path: string, schema: string, options = {}) => ({
    id: 'rows',
    type: 'Source',
    config: { format: 'jdbc', path, schema: columns(schema), options: { ...login, ...options } },
  });
  const typed = (schema: string, ...rows: unknown[][]) => ({
    id: 'rows',
    type: 'Table',
    config: { columns: columns(schema), rows },
  });
  const target = (path: string, mode: string, input = 'rows', options = {}) => ({
    id: `${mode}_${path.slice(1)}`,
    type: 'Target',
    inputs: [input],
    config: { format: 'jdbc', path, mode, options: { ...login, ...options } },
  });
  const reformat = (expressions: Record<string, string>) => ({
    id: 'changed',
    type: 'Reformat',
    inputs: ['rows'],
    config: { columns: Object.entries(expressions).map(([name, expression]) => ({ target: name, expression })) },
  });
  const [clock, instant] = isPostgres ? ['timestamp', 'timestamptz'] : ['datetime(6)', 'timestamp(6) null'];
  const utc = isPostgres ? '+00' : '';
  const old = isPostgres ? OLD.slice(0, 19) : OLD;
  const times = `(a ${clock}, b ${instant}, c ${clock}, d ${instant}, e ${clock}, f date)`;
  const timeColumns = 'a timestamp, b timestamp, c timestamp_ntz, d timestamp_ntz, e timestamp, f date';
  const stored = [GAP, GAP_IN_UTC + utc, GAP, GAP_IN_UTC + utc, old, '1500-03-01'];
  const keyed = "create table @t (id int primary key, name varchar(3) default 'new'); insert into @t values (1, 'old')";
  const refused = (failure: RegExp, gems: object[], before = keyed): Scenario => ({
    before,
    gems,
    failure,
    after: { 'select * from @t': ['1|old'] },
  });

  const everywhere: Record<string, Scenario> = {
    'reads times alike in any zone': {
      before: `create table @t ${times}; insert into @t values ('${stored.join("', '")}')`,
      gems: [
        source('@t', timeColumns),
        reformat(Object.fromEntries([...'abcdef'].map((name) => [name, `cast(${name} AS string)`]))),
        target('@out', 'error', 'changed'),
      ],
      after: { 'select * from @out': [`${GAP}|${GAP}|${GAP}|${GAP}|1500-03-01 12:00:00|1500-03-01`] },
    },
    'writes times alike in any zone, to an old table and to a new one': {
      before: `create table @t ${times}`,
      gems: [
        typed(timeColumns, [GAP, GAP, GAP, GAP, OLD, '1500-03-01']),
        target('@t', 'overwrite'),
        target('@new', 'append'),
      ],
      after: {
        'select * from @t': [stored.join('|')],
        'select a, c, f from @new': [`${isPostgres ? GAP_IN_UTC + utc : GAP}|${GAP}|1500-03-01`],
      },
    },
  };
  if (vendor === 'mysql') return everywhere;
  return {
    ...everywhere,
    'filters a query as Spark does, and keeps its values': {
      before: `create table @t (name varchar(9), n ${isPostgres ? 'int' : 'tinyint(1)'}, big ${isPostgres ? 'numeric(20)' : 'bigint unsigned'}, ok boolean) ${isPostgres ? '' : 'charset utf8mb4'};
        insert into @t values ('ada😀', 2, 18446744073709551615, true), ('ADA😀', 3, 1, true), ('ada😀', 0, 1, false)`,
      gems: [
        source('', 'name string, n int, big decimal(20,0), ok boolean', { Query: 'select * from @t' }),
        { id: 'some', type: 'Filter', inputs: ['rows'], config: { condition: "name = 'ada😀' AND n > 1" } },
        target('@out', 'overwrite', 'some'),
      ],
      after: { 'select name, n, big from @out where ok': ['ada😀|2|18446744073709551615'] },
    },
    'overwrites the rows and keeps the definition': {
      before: keyed,
      gems: [typed('ID int', [2]), target('@t', 'overwrite')],
      after: {
        'select * from @t': ['2|new'],
        "select count(*) from information_schema.key_column_usage where table_name = '@t'": ['1'],
        "select count(*) from information_schema.tables where table_name like 'staged_rows%'": ['0'],
      },
    },
    'creates the table anew when truncate is false': {
      before: keyed,
      gems: [typed('other int', [2]), target('@t', 'overwrite', 'rows', { Truncate: false })],
      after: { 'select * from @t': ['2'] },
    },
    'keeps the rows when a column is missing': refused(/has no column other/, [
      typed('other int', [2]),
      target('@t', 'overwrite'),
    ]),
    'keeps the rows when the input fails': refused(/CAST_INVALID_INPUT/, [
      source('', 'name string', { query: "select 'x' as name" }),
      reformat({ id: 'cast(name AS int)' }),
      target('@t', 'overwrite', 'changed'),
    ]),
    'keeps the rows when a key is repeated': refused(/duplicate/i, [
      typed('id int', [2], [2]),
      target('@t', 'overwrite'),
    ]),
    'keeps the rows when a fraction would be rounded': refused(/whole numbers cannot hold 2.5/, [
      typed('id double', [3], [2.5]),
      target('@t', 'overwrite'),
    ]),
    'keeps the rows that a foreign key refers to': refused(
      /foreign key/,
      [typed('id int', [2]), target('@t', 'overwrite')],
      `${keyed}; create table @child (id int, foreign key (id) references @t (id) on delete cascade)`,
    ),
  };
}

const cases = LANGUAGES.flatMap((language: Language) =>
  (['postgres', 'mariadb', 'mysql'] as const).flatMap((vendor) =>
    Object.entries(scenarios(vendor)).map(([name, scenario], index) => {
      const own = (text: string) => text.replaceAll('@', `${language}_${vendor}_${index}_`);
      return { language, vendor, name, scenario, own };
    }),
  ),
);

describe('jobs on real databases', () => {
  const scratch = scratchFolder();
  let postgres: TestDatabase;
  let mariadb: TestDatabase;
  let failures: (string | null)[];
  const serverOf = (vendor: Vendor) => (vendor === 'postgres' ? postgres : mariadb);

  beforeAll(async () => {
    [postgres, mariadb] = [await startPostgres(PASSWORD), await startMariadb()];
    const jobs = cases.map(({ language, vendor, scenario, own }) => {
      serverOf(vendor).query(own(scenario.before));
      const gems = JSON.parse(own(JSON.stringify(scenario.gems)));
      const pipeline = pipelineSchema.parse({ version: 1, name: 'job', settings: { timeZone: 'Asia/Tokyo' }, gems });
      const { code } = generateFile(analyzePipeline(pipeline), language);
      return { language, code, arguments: [], before: [], after: [] };
    });
    const drivers = [postgres.driver, mariadb.driver, ...libraryJars('mysql', '4', console.error)];
    const results = await runWholeJobs(jobs, scratch.path, drivers, {
      TZ: 'America/New_York',
      SHOP_PASSWORD: PASSWORD,
      URL_postgres: postgres.url,
      URL_mariadb: mariadb.url,
      URL_mysql: mariadb.url.replace('mariadb', 'mysql'),
    });
    failures = results.map(({ failure }) => failure);
  });

  afterAll(() => {
    postgres?.stop();
    mariadb?.stop();
    scratch.remove();
  });

  it.each(cases.map((each, index) => ({ ...each, index })))('$language on $vendor: $name', (each) => {
    const { vendor, scenario, own, index } = each;
    expect(failures[index]).toEqual(scenario.failure ? expect.stringMatching(scenario.failure) : null);
    for (const [sql, rows] of Object.entries(scenario.after)) expect(serverOf(vendor).query(own(sql))).toEqual(rows);
  });
});

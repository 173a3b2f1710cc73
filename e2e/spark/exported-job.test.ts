import { generateFile, generateNotebook } from '@gemline/codegen';
import { analyzePipeline, type Pipeline } from '@gemline/gems';
import { ORDERS, gem, pipelineOf, table } from '@gemline/gems/testing';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../support/cli';
import { PARAMETERS } from '../support/export/gem-cases';
import { HOSTILE_TEXTS } from '../support/export/hostile-cases';
import { mismatches, sharedJudge } from '../support/spark';

const scratch = scratchFolder();
afterAll(scratch.remove);

/** Runs Python after the exported job's definitions. */
function runWithJob<Result>(pipeline: Pipeline, script: string): Promise<Result> {
  const { code } = generateFile(analyzePipeline(pipeline), 'python');
  return sharedJudge().runPython<Result>(`${code}\n${script}`, scratch.path);
}

test('the job takes parameters from its arguments and secrets from the environment, and writes its Target', async () => {
  const [folder] = HOSTILE_TEXTS;
  const pipeline = pipelineOf(
    [
      ORDERS,
      gem('large', 'Filter', ['orders'], {
        condition: 'amount >= :min_amount AND NOT :help AND placed > :date AND try_cast(:city AS string) = city',
      }),
      gem('saved', 'Target', ['large'], {
        format: 'parquet',
        path: `${folder}/\${env:GEMLINE_TEST_AREA}/\${date}_\${help}`,
        partitionBy: ['city'],
      }),
    ],
    { parameters: PARAMETERS },
  );
  const written = await runWithJob(
    pipeline,
    `os.environ["GEMLINE_TEST_AREA"] = "north"
pipeline(spark, parse_parameters(["--min_amount", "10.5", "--help=false", "--date", "2025-03-01", "--city", "Lyon"]))
result = spark.read.parquet(${JSON.stringify(`${folder}/north/2025-03-01_false`)}).select("order_id", "city").collect()`,
  );
  expect(written).toEqual([[5, 'Lyon']]);
});

test('Scala reads the same arguments', async () => {
  const scala = `val parsed = Parameters.parse(List("--class", "7", "--help=false", "--city", "--a=b", "--date", "2025-01-02"))
require(parsed == params.copy(classParameter = 7, help = false, city = "--a=b", date = LocalDate.of(2025, 1, 2)))
require(scala.util.Try(Parameters.parse(List("--unknown", "1"))).isFailure)
spark.range(1).toDF("id")`;
  const pipeline = pipelineOf([gem('check', 'Script', [], { scala, schema: [{ name: 'id', type: 'bigint' }] })], {
    parameters: PARAMETERS,
  });
  expect(await mismatches({ arguments: { pipeline } }, { language: 'scala' })).toEqual([]);
});

const FROM_GLUE = [
  '--JOB_NAME',
  'nightly',
  '--enable-metrics',
  '--TempDir=s3://a/b',
  '--conf',
  'a=b',
  '--job-language',
  'x',
];
const MISSPELLED = ['--min_amuont', '--min-amount', '--MIN_AMOUNT', '--minAmount', '--Min_amont', '--limit', 'stray'];
const AMOUNT = [
  { name: 'min_amount', type: 'int', default: 1 },
  { name: 'job_name', default: 'none' },
];

test("Python passes over its platform's arguments, and refuses a misspelled parameter", async () => {
  const outcomes = await runWithJob(
    pipelineOf([ORDERS], { parameters: AMOUNT }),
    `def parsed(arguments):
    try:
        return list(vars(parse_parameters(arguments)).values())
    except SystemExit:
        return "refused"
glue = ${JSON.stringify(FROM_GLUE)}
result = [parsed([*glue, "--min_amount", "5", "--enable-spark-ui"])]
result += [parsed([*glue, name, "5"]) for name in ${JSON.stringify(MISSPELLED)}]`,
  );
  expect(outcomes).toEqual([[5, 'none'], ...MISSPELLED.map(() => 'refused')]);
});

test('so does Scala', async () => {
  const list = (texts: string[]) => `List(${texts.map((text) => JSON.stringify(text)).join(', ')})`;
  const scala = `val glue = ${list(FROM_GLUE)}
require(Parameters.parse(glue ++ List("--min_amount", "5", "--enable-spark-ui")) == params.copy(minAmount = 5))
for (name <- ${list(MISSPELLED)}) require(scala.util.Try(Parameters.parse(glue ++ List(name, "5"))).isFailure, name)
spark.range(1).toDF("id")`;
  const pipeline = pipelineOf([gem('check', 'Script', [], { scala, schema: [{ name: 'id', type: 'bigint' }] })], {
    parameters: AMOUNT,
  });
  expect(await mismatches({ arguments: { pipeline } }, { language: 'scala' })).toEqual([]);
});

test("a notebook's cells run in order", async () => {
  const pipeline = pipelineOf([ORDERS, gem('late', 'Filter', ['orders'], { condition: 'order_id > :class' })], {
    parameters: PARAMETERS,
  });
  const { cells } = JSON.parse(generateNotebook(analyzePipeline(pipeline), 'python').content) as {
    cells: { source: string[] }[];
  };
  const code = cells.map(({ source }) => source.join('')).join('\n');
  expect(await sharedJudge().runPython(`${code}\nresult = late_df.select("order_id").collect()`)).toEqual([[4], [5]]);
});

const PLAN_COUNTS = `
def counts(frame):
    plan = frame._jdf.queryExecution().executedPlan().toString()
    return {name: plan.split().count(name) for name in ("Exchange", "Sort", "Window")}
`;

test('window columns that share a spec cost the exchanges and sorts of hand-written SQL', async () => {
  const running = { type: 'rows', start: 'unboundedPreceding', end: 'currentRow' };
  const week = { type: 'range', start: { preceding: 'INTERVAL 7 DAYS' }, end: 'currentRow' };
  const pipeline = pipelineOf([
    table('sales', { store: 'string', day: 'date', amount: 'int' }),
    gem('trends', 'WindowFunction', ['sales'], {
      partitionBy: ['upper(store)'],
      orderBy: [{ expression: 'day' }],
      windowUse: [
        { target: 'n', expression: 'row_number()' },
        { target: 'total', expression: 'sum(amount)', frame: running },
        { target: 'week', expression: 'avg(amount)', frame: week },
        { target: 'change', expression: 'amount - lag(amount)' },
        { target: 'growth', expression: 'total - lag(total)' },
      ],
    }),
  ]);
  const [generated, handWritten] = await runWithJob<Record<string, number>[]>(
    pipeline,
    `${PLAN_COUNTS}
spark.conf.set("spark.sql.shuffle.partitions", "4")
source = spark.range(0, 9, 1, 2).selectExpr("string(id) store", "date_from_unix_date(int(id)) day", "int(id) amount")
by_hand = spark.sql("""
  SELECT *, total - lag(total) OVER w AS growth FROM (
    SELECT *, row_number() OVER w AS n, amount - lag(amount) OVER w AS change,
      sum(amount) OVER (PARTITION BY key ORDER BY day ROWS UNBOUNDED PRECEDING) AS total,
      avg(amount) OVER (PARTITION BY key ORDER BY day RANGE INTERVAL 7 DAYS PRECEDING) AS week
    FROM (SELECT *, upper(store) AS key FROM {source}) WINDOW w AS (PARTITION BY key ORDER BY day))
  WINDOW w AS (PARTITION BY key ORDER BY day)""", source=source)
result = [counts(trends(spark, source)), counts(by_hand)]`,
  );
  expect(handWritten).toEqual({ Exchange: 1, Sort: 1, Window: 2 });
  expect(generated).toEqual(handWritten);
});

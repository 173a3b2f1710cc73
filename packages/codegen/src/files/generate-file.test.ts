import { analyzePipeline } from '@gemline/gems';
import { ORDERS, gem, pipelineOf, type GemJson } from '@gemline/gems/testing';
import { expect, test } from 'vitest';
import { ExportError } from '../job/export-error';
import type { Language } from '../syntax/dialect';
import { generateFile, type GeneratedFile } from './generate-file';

function generate(gems: readonly GemJson[], language: Language = 'python', rest: object = {}): GeneratedFile {
  return generateFile(analyzePipeline(pipelineOf([ORDERS, ...gems], rest)), language);
}

function functionOf({ code, functions }: GeneratedFile, id: string): string {
  const { startLine, endLine } = functions.find((candidate) => candidate.gem === id)!;
  return code
    .split('\n')
    .slice(startLine - 1, endLine)
    .join('\n');
}

const limit = (id: string, input = 'orders'): GemJson => gem(id, 'Limit', [input], { count: 1 });
const RANKED = gem('ranked', 'WindowFunction', ['orders'], {
  partitionBy: ['customer_id'],
  orderBy: [{ expression: 'placed', direction: 'desc' }],
  windowUse: [
    { target: 'n', expression: 'row_number()' },
    { target: 'mean', expression: 'avg(amount)', frame: { type: 'rows', start: { preceding: 2 }, end: 'currentRow' } },
  ],
});

test('a window spec is named once, and a frame is built on it', () => {
  expect(functionOf(generate([RANKED]), 'ranked')).toBe(`def ranked(spark: SparkSession, in0: DataFrame) -> DataFrame:
    window = Window.partitionBy("customer_id").orderBy(F.col("placed").desc())
    moving_window = window.rowsBetween(-2, Window.currentRow)
    return in0.withColumns(
        {
            "n": F.row_number().over(window),
            "mean": F.avg("amount").over(moving_window),
        }
    )`);
  expect(functionOf(generate([RANKED], 'scala'), 'ranked')).toBe(`object ranked {
  def apply(spark: SparkSession, in0: DataFrame): DataFrame = {
    val window = Window.partitionBy("customer_id").orderBy(col("placed").desc)
    val movingWindow = window.rowsBetween(-2, Window.currentRow)
    in0.withColumns(ListMap(
      "n" -> row_number().over(window),
      "mean" -> avg(col("amount")).over(movingWindow)
    ))
  }
}`);
});

test('the bytes do not depend on where the gems sit', () => {
  expect(generate([{ ...RANKED, position: { x: -500, y: 90 } }]).code).toBe(generate([RANKED]).code);
});

test('ids that are no names get one, and never take that of an id that is', () => {
  const ids = ['top orders', 'top_orders', 'class', 'val', 'Main', '2024', 'größe'];
  const names = (language: Language): string[] =>
    generate(
      ids.map((id) => limit(id)),
      language,
    )
      .functions.slice(1)
      .map(({ name }) => name);
  expect(names('python')).toEqual([
    'top_orders_gem',
    'top_orders',
    'class_gem',
    'val',
    'Main_gem',
    'gem_2024',
    'gro_e',
  ]);
  expect(names('scala')).toContain('val_gem');
});

test('a gem may share the name of a Spark function that Scala imports', () => {
  const { code } = generate([RANKED, limit('avg')], 'scala');
  expect(code).toContain('functions.avg(col("amount"))');
  expect(code).toContain('import org.apache.spark.sql.functions.{col, row_number}');
});

test('a result with several readers is cached and released, unless reading it again is cheaper', () => {
  const { code } = generate([RANKED, limit('a', 'ranked'), limit('b', 'ranked')]);
  expect(code.match(/.*(cache|unpersist)\(\)/g)).toEqual([
    '    ranked_df = ranked(spark, orders_df).cache()',
    '    ranked_df.unpersist()',
  ]);
  const source = gem('parts', 'Source', [], {
    format: 'parquet',
    path: 's3://data/parts',
    schema: [{ name: 'id', type: 'int' }],
  });
  expect(generate([source, limit('a', 'parts'), limit('b', 'parts')]).code).not.toContain('.cache()');
});

test('the input of a split is cached only when several outputs are used', () => {
  const split = gem('split', 'RowDistributor', ['ranked'], {
    outputs: [{ name: 'first', condition: 'n = 1' }],
    otherwise: 'rest',
  });
  expect(generate([RANKED, split]).code).toContain('.cache()');
  const saved = gem('saved', 'Target', ['split.first'], { format: 'parquet', path: 'out' });
  expect(generate([RANKED, split, saved]).code).not.toContain('.cache()');
});

test('a Target that is switched off writes nothing, and a Table that is off is left out', () => {
  const saved = { ...gem('saved', 'Target', ['orders'], { format: 'parquet', path: 'out' }), disabled: true };
  const { code, functions } = generate([saved, { ...ORDERS, id: 'old', disabled: true }]);
  expect(code).not.toContain('.write');
  expect(functions.map(({ gem: id }) => id)).toEqual(['orders', 'saved']);
});

test('only the gems that read a parameter take them, and a secret stays in the environment', () => {
  const options = { url: 'jdbc:postgresql://db/${area}', dbtable: 'orders', password: '${env:DB_PASSWORD}' };
  const gems = [gem('saved', 'Target', ['orders'], { format: 'jdbc', path: '', options })];
  const rest = { parameters: [{ name: 'area', type: 'string', default: 'north' }] };
  const python = generate(gems, 'python', rest);
  expect(python.functions.map(({ takesParameters }) => takesParameters)).toEqual([false, true]);
  expect(python.code).toContain('"url": f"jdbc:postgresql://db/{params.area}"');
  expect(python.code).toContain('"password": os.environ["DB_PASSWORD"]');
  expect(generate(gems, 'scala', rest).code).toContain('"password" -> sys.env("DB_PASSWORD")');
});

test('a Script is indented, but not inside its strings', () => {
  const python = '# it\'s """\nquery = """\nSELECT 1\n"""\nreturn spark.sql(query)\n';
  const script = gem('own', 'Script', [], { python, schema: [{ name: 'n', type: 'int' }] });
  expect(functionOf(generate([script]), 'own')).toContain(
    '    # it\'s """\n    query = """\nSELECT 1\n"""\n    return spark',
  );
  expect(() => generate([script], 'scala')).toThrow('own: This Script has no Scala code');
});

test('an error blocks the export, and is named', () => {
  const broken = (): unknown => generate([gem('bad', 'Filter', ['orders'], { condition: 'nope > 1' })]);
  expect(broken).toThrow(ExportError);
  expect(broken).toThrow(/bad: .*nope/);
});

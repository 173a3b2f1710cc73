import { analyzePipeline } from '@gemline/gems';
import { gem, pipelineOf, table } from '@gemline/gems/testing';
import { expect, test } from 'vitest';
import { generateFile } from '../files/generate-file';
import type { Language } from '../syntax/dialect';

const COLUMNS = {
  i: 'int',
  x: 'double',
  d: 'decimal(6,2)',
  s: 'string',
  a: 'array<int>',
  'a.b': 'int',
  r: 'struct<u:int>',
};

/** The code of one expression, on one line. That it means the same is for the tests on Spark. */
function printed(expression: string, language: Language): string {
  const steps = [{ action: 'add', target: 'c', expression }];
  const pipeline = pipelineOf([table('input', COLUMNS), gem('subject', 'SchemaTransform', ['input'], { steps })]);
  const { code, functions } = generateFile(analyzePipeline(pipeline), language);
  const lines = code.split('\n').slice(functions[1].startLine - 1, functions[1].endLine);
  return /withColumn\(\s*"c",\s*(.*?),?\s*\)\}?$/.exec(lines.map((line) => line.trim()).join(''))![1];
}

test.each([
  ['d * 100', 'F.col("d") * 100', 'col("d") * 100'],
  ['d * 1.5', 'F.col("d") * F.expr("1.5")', 'col("d") * expr("1.5")'],
  ['x * 1.5', 'F.col("x") * 1.5', 'col("x") * 1.5'],
  ['d + 5L', 'F.col("d") + F.expr("5L")', 'col("d") + 5L'],
  ['i - (i - 1)', 'F.col("i") - (F.col("i") - 1)', 'col("i") - (col("i") - 1)'],
  ['i > 1 AND NOT s = 2', '(F.col("i") > 1) & ~(F.col("s") == 2)', 'col("i") > 1 && !(col("s") === 2)'],
  ['(i + 1) IS NULL', '(F.col("i") + 1).isNull()', '(col("i") + 1).isNull'],
  ['`a.b` + r.u', 'F.col("`a.b`") + F.col("r.u")', 'col("`a.b`") + col("r.u")'],
  ["concat(s, 'i')", 'F.concat("s", F.lit("i"))', 'concat(col("s"), lit("i"))'],
  [
    "if(i = 1, 'a', s)",
    'F.when(F.col("i") == 1, "a").otherwise(F.col("s"))',
    'when(col("i") === 1, "a").otherwise(col("s"))',
  ],
  [String.raw`s RLIKE '\\d$'`, String.raw`F.col("s").rlike(r"\d$")`, String.raw`col("s").rlike("\\d$")`],
  ["'${x} \"'", `F.lit('\${x} "')`, `lit(s"$\${x} \${'"'}")`],
  ['transform(a, col -> col + 1)', 'F.transform("a", lambda col: col + 1)', 'transform(col("a"), col_2 => col_2 + 1)'],
  ['filter(a, v -> v div 2 = 1)', 'F.expr("filter(a, v -> v DIV 2 = 1)")', 'expr("filter(a, v -> v DIV 2 = 1)")'],
  [
    'regexp_extract_all(s, s, i)',
    'F.regexp_extract_all("s", "s", F.col("i"))',
    'regexp_extract_all(col("s"), col("s"), col("i"))',
  ],
  ['my_udf(i) + 1', 'F.expr("my_udf(i)") + 1', 'expr("my_udf(i)") + 1'],
])('%s', (expression, python, scala) => {
  expect([printed(expression, 'python'), printed(expression, 'scala')]).toEqual([python, scala]);
});

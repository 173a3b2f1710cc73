import { expect, it } from 'vitest';
import { explainFailure } from './explain-failure';

const FILE = {
  fileName: 'job.py',
  code: [
    'spark.read.csv("in/orders.csv")',
    'F.col("a") / F.col("b")',
    'F.expr("n * 1.5 / zero")',
    'in0.write.csv("out")',
  ].join('\n'),
  functions: ['orders', 'ratio', 'scaled', 'out'].map((gem, index) => ({
    gem,
    name: gem,
    takesParameters: false,
    startLine: index + 1,
    endLine: index + 1,
  })),
};
const STACK = '  File "/tmp/gemline_job.py", line 9, in pipeline\n  File "/tmp/gemline_job.py", line 4, in out\n';
const DIVIDED =
  'pyspark.errors.exceptions.captured.ArithmeticException: [DIVIDE_BY_ZERO] Division by zero. If necessary set "x" to "false". SQLSTATE: 22012\n';

it.each([
  ['ratio', `${DIVIDED}== DataFrame ==\n"__truediv__" was called from\n/tmp/gemline_job.py:2`],
  ['ratio', `${DIVIDED}== DataFrame ==\n"divide" was called from\nratio$.apply(gemline_job.scala:2)`],
  ['scaled', `${DIVIDED}== SQL (line 1, position 1) ==\nn * 1.5 / zero\n^^^^^^^^^^^^^^`],
  [
    'orders',
    'Caused by: org.apache.spark.SparkException: [FAILED_READ_FILE.NO_HINT] Encountered error while reading file file:///w/in/orders.csv.  SQLSTATE: KD001',
  ],
  ['out', 'pyspark.errors.exceptions.captured.AnalysisException: [PATH_ALREADY_EXISTS] Path out already exists.'],
])('blames %s (%#)', (gem, text) => {
  expect(explainFailure(STACK + text, FILE).gem).toBe(gem);
});

it("keeps Spark's own sentence and nothing else", () => {
  expect(explainFailure(STACK + DIVIDED, FILE).message).toBe('[DIVIDE_BY_ZERO] Division by zero.');
  expect(explainFailure(`${STACK}KeyError: 'DB_PASSWORD'`, FILE).message).toBe("KeyError: 'DB_PASSWORD'");
  expect(explainFailure('', FILE)).toEqual({ message: expect.stringContaining('without a message') });
});

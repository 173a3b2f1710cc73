import { literalSql, quoteName } from '@gemline/expr';
import { columnValues, type Table } from '@gemline/runtime';
import type { SparkJudge } from '../../apps/api/src/spark';
import type { InputColumn } from '../../packages/runtime/src/testing/answer-files';
import { previewAnswer, sameAnswer } from '../../packages/runtime/src/testing/preview-answer';
import { askSpark, inputSql, spellAnswer, type Question } from './ask-spark';
import { pipelineInZone, previewOf, tableGem, type Probe } from './trial';

/** Only the columns that the text may name, because Spark takes its time over each literal. */
async function questionOf({ table, timeZone, expression, aggregates = false }: Probe): Promise<Question> {
  const { results } = await previewOf(pipelineInZone(timeZone, [tableGem(table)]));
  const { schema, columns, rowCount } = results.get('input')?.table as Table;
  const used = [...schema.keys()].filter((index) => index === 0 || expression.includes(quoteName(schema[index].name)));
  const values = columns.map(columnValues);
  const rowSql = (row: number): string[] =>
    used.map((index) => literalSql(values[index][row] ?? null, schema[index].type, timeZone));
  const names = used.map((index) => quoteName(schema[index].name));
  return { expression, input: inputSql(names, rowCount, rowSql), timeZone, ansi: true, aggregates, isAlone: true };
}

function previewOfProbe({ table, aggregates = false, ...probe }: Probe): Promise<string> {
  const columns = table.columns.map((column, index) => ({ ...column, cells: table.rows.map((row) => row[index]) }));
  return previewAnswer({ ...probe, aggregates, columns: columns as InputColumn[], ansi: true, unsupported: false });
}

/** A sentence for each probe whose type, values or reason for failing differ. */
export async function compareProbes(judge: SparkJudge, probes: readonly Probe[]): Promise<string[]> {
  const previewed = await Promise.all(probes.map(previewOfProbe));
  const answers = (await askSpark(judge, await Promise.all(probes.map(questionOf)))).map(spellAnswer);
  return probes.flatMap(({ expression }, index) =>
    sameAnswer(previewed[index], answers[index])
      ? []
      : `${expression}: the preview has ${previewed[index]}, and Spark has ${answers[index]}`,
  );
}

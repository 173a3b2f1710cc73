import { literalSql, quoteName, typeName } from '@gemline/expr';
import { columnValues, formatCells, type Table } from '@gemline/runtime';
import { readFileSync } from 'node:fs';
import type { SparkJudge } from '../../apps/api/src/spark';
import { pipelineInZone, previewOf, tableGem, type Probe } from './trial';

type Answer = { readonly type: string; readonly cells: readonly (string | null)[] } | { readonly failure: string };

const PROGRAM = readFileSync(new URL('probe.py', import.meta.url), 'utf8');

/** Only the columns that the text may name, because Spark takes its time over each literal. */
function querySql({ expression, timeZone }: Probe, { schema, columns, rowCount }: Table): string {
  const used = [...schema.keys()].filter((index) => index === 0 || expression.includes(quoteName(schema[index].name)));
  const values = columns.map(columnValues);
  const rows = Array.from({ length: rowCount }, (_, row) =>
    used.map((index) => literalSql(values[index][row], schema[index].type, timeZone)),
  );
  const names = used.map((index) => quoteName(schema[index].name));
  return `SELECT ${expression}\nAS answer FROM VALUES ${rows.map((row) => `(${row.join()})`).join()} AS input(${names.join()})`;
}

async function askPreview(probe: Probe): Promise<{ answer: Answer; query: string }> {
  const { table, timeZone, expression, aggregates } = probe;
  const outputs = [{ target: 'answer', expression }];
  const gem = aggregates
    ? { type: 'Aggregate', config: { aggregates: outputs } }
    : { type: 'Reformat', config: { columns: outputs } };
  const { results, diagnostics } = await previewOf(
    pipelineInZone(timeZone, [tableGem(table), { id: 'probe', inputs: ['input'], ...gem }]),
  );
  const trouble = diagnostics.find(
    ({ code, gem: id }) => id === 'input' || code === 'internal' || code === 'preview-unsupported',
  );
  if (trouble) throw new Error(`${expression}: ${trouble.message}`);
  const query = querySql(probe, results.get('input')?.table as Table);
  const column = results.get('probe')?.table.columns[0];
  if (!column) return { query, answer: { failure: diagnostics.map(({ message }) => message).join(' ') } };
  const format = formatCells(column, timeZone);
  return {
    query,
    answer: { type: typeName(column.type), cells: Array.from({ length: column.length }, (_, row) => format(row)) },
  };
}

function spell(answer: Answer): string {
  return 'failure' in answer
    ? `fails (${answer.failure})`
    : `gives ${answer.type} ${JSON.stringify(answer.cells.toSorted())}`;
}

/** A sentence for each probe whose type, values or refusal differ. */
export async function compareProbes(judge: SparkJudge, probes: readonly Probe[]): Promise<string[]> {
  const previewed = await Promise.all(probes.map(askPreview));
  const questions = JSON.stringify(previewed.map(({ query }, index) => [query, probes[index].timeZone]));
  const answers = await judge.runPython<Answer[]>(`${PROGRAM}\nresult = answers(spark, ${JSON.stringify(questions)})`);
  return previewed.flatMap(({ answer }, index) => {
    const agree = ('failure' in answer && 'failure' in answers[index]) || spell(answer) === spell(answers[index]);
    return agree
      ? []
      : [`${probes[index].expression}: the preview ${spell(answer)}, and Spark ${spell(answers[index])}`];
  });
}

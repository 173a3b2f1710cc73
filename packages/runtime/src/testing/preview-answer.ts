import { typeName } from '@gemline/expr';
import { analyzePipeline, emptyPipeline, type Gem } from '@gemline/gems';
import { ResultCache } from '../cache/result-cache';
import { formatRows } from '../columns';
import { runAnalysis } from '../session/run-analysis';
import { ONE_ROW, spellValues, type AnswerCase } from './answer-files';
import { failsAlike } from './spark-errors';

/** The preview's answer, spelled as a recorded one. An error has Gemline's code in place of Spark's. */
export async function previewAnswer(question: Omit<AnswerCase, 'line' | 'question'>): Promise<string> {
  const { expression, timeZone, aggregates, columns = ONE_ROW } = question;
  const rows = columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row]));
  const outputs = [{ target: 'answer', expression }];
  const asked = { id: 'asked', inputs: ['input'] };
  const gems: Gem[] = [
    { id: 'input', type: 'Table', inputs: [], config: { columns: [...columns], rows } },
    aggregates
      ? { ...asked, type: 'Aggregate', config: { groupBy: [], aggregates: outputs } }
      : { ...asked, type: 'Reformat', config: { columns: outputs } },
  ];
  const analysis = analyzePipeline({ ...emptyPipeline(''), settings: { timeZone }, gems });
  const { results, diagnostics } = await runAnalysis(analysis, new Map(), new ResultCache());

  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error && error.gem !== asked.id) throw new Error(`The input is wrong: ${error.message}`);
  if (error) return `error ${error.code}`;
  const table = results.get(asked.id)?.table;
  if (!table || table.columns[0].storage === 'unavailable') return 'unsupported';
  return spellValues(typeName(table.schema[0].type), formatRows(table, timeZone, Array(table.rowCount).keys()).flat());
}

export function sameAnswer(preview: string, spark: string): boolean {
  const [code, sparkError] = [preview, spark].map((answer) => /^error (.*)$/.exec(answer)?.[1]);
  return code !== undefined && sparkError !== undefined ? failsAlike(code, sparkError) : preview === spark;
}

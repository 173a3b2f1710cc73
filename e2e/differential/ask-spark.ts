import { readFileSync } from 'node:fs';
import type { SparkJudge } from '../../apps/api/src/spark';
import { spellValues } from '../../packages/runtime/src/testing/answer-files';

/** An expression that goes to Spark as it was written. */
export interface Question {
  readonly expression: string;
  /** What follows `FROM`, as `inputSql` writes it. */
  readonly input: string;
  readonly timeZone: string;
  readonly ansi: boolean;
  readonly aggregates: boolean;
  /** It gets a query to itself: it is likely to fail, or another beside it could change the order of its rows. */
  readonly isAlone: boolean;
}

/** A cell for each row, in the order of the input, or Spark's name for its error. */
export type SparkAnswer =
  | { readonly type: string; readonly cells: readonly (string | null)[] }
  | { readonly condition: string; readonly message: string };

const PROGRAM = readFileSync(new URL('ask_spark.py', import.meta.url), 'utf8');
/** Spark's cost is mostly by the query. */
const EXPRESSIONS_IN_A_QUERY = 32;

/** A table of SQL constants, whose rows are numbered so that answers can be put back in their order. */
export function inputSql(names: readonly string[], rowCount: number, rowSql: (row: number) => string[]): string {
  // VALUES needs a row, even if only to take the types from.
  if (rowCount === 0) return `(SELECT * FROM ${inputSql(names, 1, rowSql)} LIMIT 0)`;
  if (rowCount === 1) return `VALUES (${rowSql(0).join()}) AS input(${names.join()})`;
  const values = Array.from({ length: rowCount }, (_, row) => `(${[row, ...rowSql(row)].join()})`);
  return `VALUES ${values.join()} AS input(${['row_place', ...names].join()})`;
}

export function spellAnswer(answer: SparkAnswer): string {
  return 'condition' in answer ? `error ${answer.condition}` : spellValues(answer.type, answer.cells);
}

/** The indices of the questions, in groups that can each share a query. */
function batchesOf(questions: readonly Question[]): number[][] {
  const batches: number[][] = [];
  const filling = new Map<string, number[]>();
  for (const [index, { input, timeZone, ansi, aggregates, isAlone }] of questions.entries()) {
    const key = JSON.stringify(isAlone ? index : [input, timeZone, ansi, aggregates]);
    const batch = filling.get(key);
    if (batch && batch.length < EXPRESSIONS_IN_A_QUERY) batch.push(index);
    else {
      const started = [index];
      filling.set(key, started);
      batches.push(started);
    }
  }
  return batches;
}

export async function askSpark(judge: SparkJudge, questions: readonly Question[]): Promise<SparkAnswer[]> {
  const batches = batchesOf(questions);
  const request = JSON.stringify(
    batches.map((batch) => ({ ...questions[batch[0]], expressions: batch.map((at) => questions[at].expression) })),
  );
  const replies = await judge.runPython<SparkAnswer[]>(
    `${PROGRAM}\nresult = ask_batches(spark, ${JSON.stringify(request)})`,
  );
  const answers: SparkAnswer[] = [];
  for (const [position, index] of batches.flat().entries()) answers[index] = replies[position];
  return answers;
}

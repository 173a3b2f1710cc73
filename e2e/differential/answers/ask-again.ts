import { literalSql, quoteName, STRING } from '@gemline/expr';
import { readFileSync, writeFileSync } from 'node:fs';
import type { SparkJudge } from '../../../apps/api/src/spark';
import {
  ARROW,
  ONE_ROW,
  readAnswers,
  type AnswerCase,
  type InputColumn,
} from '../../../packages/runtime/src/testing/answer-files';
import { askSpark, inputSql, spellAnswer, type Question } from '../ask-spark';

/** A case whose recorded answer is missing, or is not the one that Spark gives. */
export interface Change {
  readonly recorded: AnswerCase;
  readonly answer: string;
}

function columnsSql(columns: readonly InputColumn[]): string {
  const names = columns.map(({ name }) => quoteName(name));
  const rowSql = (row: number): string[] =>
    columns.map(({ type, cells }) => `CAST(${literalSql(cells[row] ?? null, STRING, 'UTC')} AS ${type})`);
  return inputSql(names, columns[0].cells.length, rowSql);
}

function questionOf({ expression, timeZone, ansi, aggregates, columns, answer, unsupported }: AnswerCase): Question {
  const isAlone = columns !== undefined || unsupported || answer?.startsWith('error') === true;
  return { expression, input: columnsSql(columns ?? ONE_ROW), timeZone, ansi, aggregates, isAlone };
}

/** Asks Spark for the answer to each of a file's cases. */
export async function askAgain(judge: SparkJudge, file: string): Promise<{ asked: number; changes: Change[] }> {
  const cases = readAnswers(file);
  if (cases.length === 0) throw new Error(`${file} holds no case.`);
  const replies = await askSpark(judge, cases.map(questionOf));
  const changes = replies.flatMap((reply, index) => {
    const answer = spellAnswer(reply);
    return answer === cases[index].answer ? [] : [{ recorded: cases[index], answer }];
  });
  return { asked: cases.length, changes };
}

export function describeChange({ recorded, answer }: Change): string {
  const before = recorded.answer === undefined ? 'new' : `was ${recorded.answer}`;
  return `${recorded.line}: ${recorded.question}${ARROW}${answer} (${before})`;
}

/** Writes Spark's answers into the file, and leaves its other lines as they are. */
export function record(file: string, changes: readonly Change[]): void {
  const lines = readFileSync(file, 'utf8').split('\n');
  for (const { recorded, answer } of changes) {
    if (!lines[recorded.line - 1]?.trim().startsWith(recorded.question))
      throw new Error(`${file} was edited while Spark answered, so nothing is written to it. Run the command again.`);
    lines[recorded.line - 1] = recorded.question + ARROW + answer;
  }
  writeFileSync(file, lines.join('\n'));
}

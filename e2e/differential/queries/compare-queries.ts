import type { Language } from '@gemline/codegen';
import { analyzePipeline, type Pipeline } from '@gemline/gems';
import { turnIntoGems } from '@gemline/gems/internal';
import { describeDifference, verifyPipelines, type SparkJudge } from '../../../apps/api/src/spark';
import { gem, pipelineOf, table } from '../../../packages/gems/src/testing/pipelines';
import { Random } from '../generate/random';
import { QueryWriter, tableRows, TABLES } from './generate-query';

export interface QueryCase {
  readonly query: string;
  /** Its last gem is a SQLStatement called `subject`. */
  readonly pipeline: Pipeline;
}

export function caseOf(query: string, rowsOf: (name: string) => (number | string | null)[][]): QueryCase {
  const tables = TABLES.map((name) => table(name, { a: 'int', b: 'int', s: 'string' }, rowsOf(name)));
  return { query, pipeline: pipelineOf([...tables, gem('subject', 'SQLStatement', TABLES, { query })]) };
}

export function generatedCase(seed: number): QueryCase {
  const random = new Random(seed);
  return caseOf(new QueryWriter(random).query(), () => tableRows(random));
}

/** The same query as ordinary gems, so that the code of those is checked too. */
export function asGems({ query, pipeline }: QueryCase): QueryCase {
  const turned = turnIntoGems(analyzePipeline(pipeline), 'subject');
  if (!turned) throw new Error(`This does not become gems: ${query}`);
  return { query, pipeline: turned };
}

/** A sentence for each case whose preview is not what Spark gives. A SQLStatement hands Spark the text itself. */
export async function compareQueries(
  judge: SparkJudge,
  cases: readonly QueryCase[],
  language: Language,
): Promise<string[]> {
  const verdicts = await verifyPipelines(judge, cases, { language });
  return verdicts.flatMap(({ status, difference, errors, notes }, index) => {
    const isCompared = !notes.some(
      ({ gem: id, message }) => id === 'subject' && /not compared|only its schema|not previewed/.test(message),
    );
    if (status === 'match' && isCompared) return [];
    const reason = difference
      ? describeDifference(difference)
      : [...errors, ...notes].map(({ message }) => message).join(' ');
    return `${cases[index].query}: ${status}: ${reason}`;
  });
}

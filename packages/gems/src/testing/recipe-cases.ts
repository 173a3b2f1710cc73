import { analyzePipeline, findOutput } from '../analysis/analyze-pipeline';
import type { Pipeline } from '../model/pipeline';
import { applyRecipe, type Recipe } from '../recipes/recipe';
import { pipelineOf, table } from './pipelines';

const VISITS = pipelineOf([
  table('visits', { 'user id': 'int', 'seen at': 'timestamp', spent: 'int' }, [
    [1, '2025-03-01 23:50:00', 10],
    [1, '2025-03-02 00:10:00', null],
    [1, '2025-03-02 00:12:00', 30],
    [1, '2025-03-04 09:00:00', 60],
    [2, '2025-03-02 08:00:00', 0],
  ]),
]);

/** The recipe on a few visits: for each user, in order of time, of what they spent, with a count of 2. */
export function visitsWith(recipe: Recipe): Pipeline {
  const schema = findOutput(analyzePipeline(VISITS), 'visits')?.output.plan.schema ?? [];
  return applyRecipe(
    VISITS,
    recipe,
    { groups: ['user id'], order: 'seen at', value: 'spent', count: 2 },
    'visits',
    schema,
  ).pipeline;
}

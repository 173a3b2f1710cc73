import { pipelineSchema, type GemType, type Pipeline } from '@gemline/gems';

type Placed = readonly [id: string, type: GemType, x: number, y: number, ...inputs: string[]];

/** For tests: gems with their default configs. */
export function pipelineOf(...gems: readonly Placed[]): Pipeline {
  return pipelineSchema.parse({
    version: 1,
    name: 'Test',
    gems: gems.map(([id, type, x, y, ...inputs]) => ({ id, type, position: { x, y }, inputs })),
  });
}

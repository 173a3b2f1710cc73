import { FORMAT_VERSION, pipelineSchema } from '@gemline/gems';
import { z } from 'zod';

/** The JSON Schema of a pipeline file as people may write it, with defaults left out. */
export function pipelineJsonSchema(): Record<string, unknown> {
  return { title: `Gemline pipeline, version ${FORMAT_VERSION}`, ...z.toJSONSchema(pipelineSchema, { io: 'input' }) };
}

import { z } from 'zod';
import { storedPipelineSchema } from './pipelines';
import type { Routes } from './route';

const exampleSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  gemTypes: z.array(z.string()).describe('The type of each gem, in the order of the file.'),
});
export type Example = z.infer<typeof exampleSchema>;

export const EXAMPLE_ROUTES = {
  listExamples: {
    method: 'get',
    path: '/api/examples',
    summary: 'List the worked examples, the simplest first',
    response: z.array(exampleSchema),
  },
  openExample: {
    method: 'post',
    path: '/api/examples/:id/open',
    summary: 'Copy an example and its data into the workspace',
    params: z.object({ id: z.string() }),
    response: storedPipelineSchema,
    status: 201,
    errors: ['not-found'],
  },
} as const satisfies Routes;

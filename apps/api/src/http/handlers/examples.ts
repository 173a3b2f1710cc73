import type { EXAMPLE_ROUTES } from '../../contract/examples';
import { copyExample, listExamples } from '../../examples/examples';
import type { Handlers } from './mount';
import type { Services } from './services';

export function exampleHandlers({ workspace, pipelines }: Services): Handlers<typeof EXAMPLE_ROUTES> {
  return {
    listExamples,
    openExample: async ({ params }) => pipelines.create(await copyExample(workspace, params.id)),
  };
}

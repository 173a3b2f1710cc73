import { parsePipelineText, removeSecrets, serializePipeline, type Pipeline } from '@gemline/gems/internal';
import type { EXAMPLE_ROUTES } from '../../contract/examples';
import type { HISTORY_ROUTES, TRASH_ROUTES } from '../../contract/history';
import type { PIPELINE_ROUTES, PipelineSummary, StoredPipeline, Warnings } from '../../contract/pipelines';
import { copyExample, listExamples } from '../../examples/examples';
import { requirePipeline } from '../../store/rows';
import { checkJsonSize } from '../guards/json-size';
import type { Handlers } from './mount';
import type { Services } from './services';

const LONGEST_STEM = 60;

/** A name that any disk takes and that needs no quoting, in a shell or in a header. */
function downloadName(title: string, ending: string): string {
  const plain = title.replace(/[^\p{L}\p{M}\p{N}-]+/gu, '_').replace(/^[_-]+|_$/g, '');
  return `${[...plain].slice(0, LONGEST_STEM).join('') || 'untitled'}${ending}`;
}

function withoutContent({ pipeline, ...summary }: StoredPipeline): PipelineSummary {
  return summary;
}

/** Refusing a pipeline for its secret would lose the rest of it, so it is stored without, and the answer says so. */
async function storeWithoutSecrets<Answer>(
  given: Pipeline,
  store: (pipeline: Pipeline) => Promise<Answer>,
): Promise<Answer & Warnings> {
  const { pipeline, warnings } = removeSecrets(given);
  return { ...(await store(pipeline)), ...(warnings.length > 0 && { warnings }) };
}

export function pipelineHandlers({ pipelines }: Services): Handlers<typeof PIPELINE_ROUTES> {
  const create = (given: Pipeline): Promise<StoredPipeline & Warnings> =>
    storeWithoutSecrets(given, (pipeline) => pipelines.create(pipeline));
  return {
    listPipelines: () => pipelines.list(),
    createPipeline: ({ body }) => create(body.pipeline),
    importPipeline({ body }) {
      checkJsonSize(body, 'file');
      return create(requirePipeline(parsePipelineText(body)));
    },
    getPipeline: ({ params }) => pipelines.get(params.id),
    savePipeline: ({ params, body }) =>
      storeWithoutSecrets(body.pipeline, (pipeline) =>
        pipelines.save(params.id, body.revision, pipeline).then(withoutContent),
      ),
    renamePipeline: ({ params, body }) => pipelines.rename(params.id, body.name).then(withoutContent),
    duplicatePipeline: ({ params }) => pipelines.duplicate(params.id),
    async downloadPipeline({ params, response }) {
      const { pipeline } = await pipelines.get(params.id);
      response.attachment(downloadName(pipeline.name, '.pipeline.json')).send(serializePipeline(pipeline));
    },
    trashPipeline: ({ params }) => pipelines.moveToTrash(params.id),
  };
}

export function exampleHandlers({ workspace, pipelines }: Services): Handlers<typeof EXAMPLE_ROUTES> {
  return {
    listExamples,
    openExample: async ({ params }) => pipelines.create(await copyExample(workspace, params.id)),
  };
}

export function historyHandlers({ history }: Services): Handlers<typeof HISTORY_ROUTES> {
  return {
    listVersions: ({ params }) => history.listVersions(params.id),
    getVersion: ({ params }) => history.getVersion(params.id, params.revision),
    restoreVersion: ({ params }) => history.restoreVersion(params.id, params.revision),
  };
}

export function trashHandlers({ history }: Services): Handlers<typeof TRASH_ROUTES> {
  return {
    listTrash: () => history.listTrash(),
    restorePipeline: ({ params }) => history.restoreFromTrash(params.id),
    purgePipeline: ({ params }) => history.purge(params.id),
  };
}

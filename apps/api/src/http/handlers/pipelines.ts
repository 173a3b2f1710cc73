import { parsePipelineText, serializePipeline } from '@gemline/gems';
import type { Services } from '../../services';
import { requirePipeline } from '../../store/rows';
import type { PIPELINE_ROUTES, PipelineSummary, StoredPipeline } from '../contract/pipelines';
import { downloadName } from '../download-name';
import { checkNesting } from '../guards/nesting';
import type { Handlers } from '../mount';

function withoutContent({ pipeline, ...summary }: StoredPipeline): PipelineSummary {
  return summary;
}

export function pipelineHandlers({ pipelines }: Services): Handlers<typeof PIPELINE_ROUTES> {
  return {
    listPipelines: () => pipelines.list(),
    createPipeline: ({ body }) => pipelines.create(body.pipeline),
    importPipeline({ body }) {
      const pipeline = requirePipeline(parsePipelineText(body));
      checkNesting({ pipeline });
      return pipelines.create(pipeline);
    },
    getPipeline: ({ params }) => pipelines.get(params.id),
    savePipeline: ({ params, body }) => pipelines.save(params.id, body.revision, body.pipeline).then(withoutContent),
    renamePipeline: ({ params, body }) => pipelines.rename(params.id, body.name).then(withoutContent),
    duplicatePipeline: ({ params }) => pipelines.duplicate(params.id),
    async downloadPipeline({ params, response }) {
      const { pipeline } = await pipelines.get(params.id);
      response.attachment(downloadName(pipeline.name, '.pipeline.json')).send(serializePipeline(pipeline));
    },
    trashPipeline: ({ params }) => pipelines.moveToTrash(params.id),
  };
}

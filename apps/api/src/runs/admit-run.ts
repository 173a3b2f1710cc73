import { ExportError, generateFile } from '@gemline/codegen';
import type { Pipeline } from '@gemline/gems';
import { ApiError } from '../http/api-error';
import type { RunRequest } from '../http/contract/runs';
import { UserError } from '../user-error';
import { confinedFiles } from '../workspace/confined-files';
import type { Workspace } from '../workspace/workspace';
import { readClusters } from './clusters';
import { analyzeWithSources, requireTarget, withParameters } from './job/check-job';
import { findRisks } from './risks';
import type { RunOrder } from './run-protocol';

async function admit(stored: Pipeline, request: RunRequest, workspace: Workspace): Promise<RunOrder> {
  const { kind, language, cluster, confirmed } = request;
  const destination = cluster === undefined ? {} : (await readClusters(workspace)).get(cluster);
  if (!destination) throw new UserError(`The server's settings name no cluster ${cluster}.`);
  if (kind === 'verify' && (cluster !== undefined || Object.keys(request.parameters).length > 0)) {
    throw new UserError(
      "Verifying compares the preview with local Spark, so it takes no cluster and no parameters' values.",
    );
  }
  const pipeline = withParameters(stored, request.parameters);
  const analysis = await analyzeWithSources(pipeline, confinedFiles(workspace));
  // A gem with errors hides those below it, and their risks.
  generateFile(analysis, language);
  if (kind === 'run') requireTarget(analysis);

  const risks = await findRisks(analysis, kind, workspace);
  if (risks.some((risk) => !confirmed.includes(risk)))
    throw new ApiError('confirmation-required', risks.join('\n'), { risks });
  return { kind, language, pipeline, workspace: workspace.root, destination };
}

/** Checks a request before any process starts. */
export async function admitRun(pipeline: Pipeline, request: RunRequest, workspace: Workspace): Promise<RunOrder> {
  return admit(pipeline, request, workspace).catch((error: unknown) => {
    if (error instanceof ExportError) {
      const [{ gem, message }] = error.diagnostics;
      throw new ApiError(
        'bad-request',
        `The pipeline cannot run yet. ${gem === undefined ? '' : `${gem}: `}${message}`,
      );
    }
    throw error instanceof UserError && !(error instanceof ApiError)
      ? new ApiError('bad-request', error.message)
      : error;
  });
}

import { ExportError, generateFile, type Language } from '@gemline/codegen';
import type { Analysis, Pipeline } from '@gemline/gems';
import { analyzeWithSources } from '../analyze-with-sources';
import { ApiError } from '../contract/errors';
import type { RunRequest } from '../contract/runs';
import { UserError } from '../user-error';
import { confinedFiles, type Workspace } from '../workspace/workspace';
import { readClusters } from './clusters';
import { requireTargets, withParameters } from './job/job-plans';
import { findRisks } from './risks';
import type { RunOrder } from './run-worker';

function requireExportable(analysis: Analysis, language: Language): void {
  try {
    generateFile(analysis, language);
  } catch (error) {
    if (!(error instanceof ExportError)) throw error;
    const [{ gem, message }] = error.diagnostics;
    throw new UserError(`The pipeline cannot run yet. ${gem === undefined ? '' : `${gem}: `}${message}`);
  }
}

/** Checks a request before any process starts. */
export async function admitRun(stored: Pipeline, request: RunRequest, workspace: Workspace): Promise<RunOrder> {
  const { kind, language, cluster, confirmed } = request;
  const destination = cluster === undefined ? {} : (await readClusters(workspace)).get(cluster);
  if (!destination) throw new UserError(`The server's settings name no cluster ${cluster}.`);
  if (kind === 'verify' && (cluster !== undefined || Object.keys(request.parameters).length > 0)) {
    throw new UserError(
      "Verifying compares the preview with local Spark, so it takes no cluster and no parameters' values.",
    );
  }
  const pipeline = withParameters(stored, request.parameters);
  const { analysis } = await analyzeWithSources(pipeline, confinedFiles(workspace));
  // A gem with errors hides those below it, and their risks.
  requireExportable(analysis, language);
  if (kind === 'run') requireTargets(analysis);

  const risks = await findRisks(analysis, kind, workspace);
  if (risks.some((risk) => !confirmed.includes(risk)))
    throw new ApiError('confirmation-required', risks.join('\n'), { risks });
  return { kind, language, pipeline, workspace: workspace.root, destination };
}

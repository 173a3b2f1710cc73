import { ExportError, generateFile, type Language } from '@gemline/codegen';
import type { Analysis, Pipeline } from '@gemline/gems';
import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { analyzeWithSources } from '../analyze-with-sources';
import { ApiError } from '../contract/errors';
import type { Run, RunRequest, RunSummary } from '../contract/runs';
import { RUN_LIMITS } from '../limits';
import type { PipelineStore } from '../store/pipeline-store';
import { UserError } from '../user-error';
import { confinedFiles, type Workspace } from '../workspace/workspace';
import { readClusters } from './clusters';
import { requireTargets, withParameters } from './job/job-plans';
import { findRisks } from './risks';
import { RunProcess } from './run-process';
import { logicHash, runSummary, type RunStore } from './run-store';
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
async function admitRun(stored: Pipeline, request: RunRequest, workspace: Workspace): Promise<RunOrder> {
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

/** The build puts it beside the bundle. */
const WORKER = fileURLToPath(new URL('run-worker.js', import.meta.url));

interface LiveRun {
  readonly process: RunProcess;
  /** Settles once its outcome is stored. */
  readonly stored: Promise<void>;
}

/** Starts, follows and ends the server's runs. */
export class RunManager {
  private readonly live = new Map<string, LiveRun>();
  private starting = 0;

  constructor(
    private readonly store: RunStore,
    private readonly pipelines: PipelineStore,
    private readonly workspace: Workspace,
    private readonly worker: string = WORKER,
  ) {}

  async start(pipelineId: string, request: RunRequest): Promise<RunSummary> {
    if (this.live.size + this.starting >= RUN_LIMITS.concurrent) {
      throw new ApiError(
        'too-many',
        `The limit is ${RUN_LIMITS.concurrent} runs at a time. Wait for one to end, or cancel it.`,
      );
    }
    this.starting++;
    try {
      const stored = await this.pipelines.get(pipelineId);
      const order = await admitRun(stored.pipeline, request, this.workspace);
      const row = await this.store.add(randomUUID(), stored, request);
      this.follow(row.id, new RunProcess(this.worker, order));
      return this.withProgress(runSummary(row, row.logic));
    } finally {
      this.starting--;
    }
  }

  async list(pipelineId: string): Promise<RunSummary[]> {
    const logic = logicHash((await this.pipelines.get(pipelineId)).pipeline);
    return (await this.store.list(pipelineId)).map((row) => this.withProgress(runSummary(row, logic)));
  }

  async get(id: string): Promise<Run> {
    const live = this.live.get(id);
    const row = await this.store.get(id);
    const { pipeline } = await this.pipelines.get(row.pipelineId);
    return {
      ...this.withProgress(runSummary(row, logicHash(pipeline))),
      log: live?.process.log ?? (JSON.parse(row.log ?? '""') as string),
    };
  }

  async cancel(id: string): Promise<Run> {
    const run = this.live.get(id);
    run?.process.stop('cancelled');
    await run?.stored;
    return this.get(id);
  }

  /** For a server that is stopping. */
  async close(): Promise<void> {
    const runs = [...this.live.values()];
    for (const { process } of runs) process.stop('lost');
    await Promise.all(runs.map(({ stored }) => stored));
  }

  private follow(id: string, process: RunProcess): void {
    const stored = process.ended
      .then((outcome) => this.store.finish(id, outcome, process.log))
      .finally(() => this.live.delete(id));
    this.live.set(id, { process, stored });
  }

  private withProgress(run: RunSummary): RunSummary {
    return run.status === 'running' ? { ...run, progress: this.live.get(run.id)?.process.progress } : run;
  }
}

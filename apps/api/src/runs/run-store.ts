import { serializePipeline, type Pipeline } from '@gemline/gems';
import type { Database, Prisma, RunRow } from '@gemline/prisma';
import { createHash } from 'node:crypto';
import { ApiError } from '../contract/errors';
import type { StoredPipeline } from '../contract/pipelines';
import type { RunRequest, RunSummary } from '../contract/runs';
import { RUN_LIMITS } from '../limits';
import type { RunOutcome } from './run-process';

type ListedRow = Omit<RunRow, 'log'>;
type Ending = Pick<RunRow, 'status'> & Partial<Pick<RunRow, 'endedAt' | 'failure' | 'log'>>;
type Details = Pick<RunSummary, 'kind' | 'language' | 'cluster'>;

/** The same for two pipelines that differ only in what cannot change their result. */
export function logicHash({ version, settings, parameters, gems }: Pipeline): string {
  const logic = {
    version,
    name: '',
    settings,
    parameters,
    gems: gems.map((gem) => ({ ...gem, position: undefined, dismissed: undefined })),
  };
  return createHash('sha256').update(serializePipeline(logic)).digest('hex');
}

export function runSummary(row: ListedRow, currentLogic: string): RunSummary {
  return {
    id: row.id,
    ...(JSON.parse(row.details) as Details),
    revision: row.revision,
    isCurrent: row.logic === currentLogic,
    status: row.status as RunSummary['status'],
    startedAt: row.startedAt.toISOString(),
    endedAt: row.endedAt?.toISOString(),
    failure: row.failure === null ? undefined : (JSON.parse(row.failure) as RunSummary['failure']),
  };
}

function latestFirst(pipelineId: string): Pick<Prisma.RunFindManyArgs, 'where' | 'orderBy'> {
  return { where: { pipelineId }, orderBy: { startedAt: 'desc' } };
}

/** The history of runs. Text that users wrote is stored as JSON, which carries any character. */
export class RunStore {
  /** By run. A job that fills the disk leaves no room to say that it has ended, and must not seem to run for ever. */
  private readonly unstored = new Map<string, Ending>();

  constructor(private readonly database: Database) {}

  /** For start-up, when no run can be under way. */
  async markLost(): Promise<void> {
    const running = await this.database.run.findMany({ where: { status: 'running' }, select: { id: true } });
    for (const { id } of running) await this.end(id, { status: 'lost' });
  }

  add(
    id: string,
    { id: pipelineId, revision, pipeline }: StoredPipeline,
    { kind, language, cluster }: RunRequest,
  ): Promise<RunRow> {
    const details: Details = { kind, language, cluster };
    const data = {
      id,
      pipelineId,
      revision,
      logic: logicHash(pipeline),
      details: JSON.stringify(details),
      status: 'running',
      startedAt: new Date(),
    };
    return this.database.$transaction(async ({ run }) => {
      const row = await run.create({ data });
      const old = await run.findMany({ ...latestFirst(pipelineId), skip: RUN_LIMITS.keptRuns, select: { id: true } });
      await run.deleteMany({ where: { id: { in: old.map((found) => found.id) }, status: { not: 'running' } } });
      return row;
    });
  }

  /** Never rejects. */
  finish(id: string, { status, failure }: RunOutcome, log: string): Promise<void> {
    return this.end(id, {
      status,
      endedAt: new Date(),
      failure: failure ? JSON.stringify(failure) : null,
      log: JSON.stringify(log),
    });
  }

  async list(pipelineId: string): Promise<ListedRow[]> {
    const rows = await this.database.run.findMany({ ...latestFirst(pipelineId), omit: { log: true } });
    return rows.map((row) => ({ ...row, ...this.unstored.get(row.id) }));
  }

  async get(id: string): Promise<RunRow> {
    const row = await this.database.run.findUnique({ where: { id } });
    if (!row) throw new ApiError('not-found', `There is no run ${id}.`);
    return { ...row, ...this.unstored.get(id) };
  }

  private async end(id: string, ending: Ending): Promise<void> {
    try {
      // The run may be gone, with its pipeline.
      await this.database.run.updateMany({ where: { id }, data: ending });
    } catch (error) {
      this.unstored.set(id, ending);
      console.error(`The outcome of run ${id} could not be stored, and lasts until the server stops: ${String(error)}`);
    }
  }
}

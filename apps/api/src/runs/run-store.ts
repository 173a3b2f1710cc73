import { serializePipeline, type Pipeline } from '@gemline/gems';
import type { Database, RunRow } from '@gemline/prisma';
import { createHash } from 'node:crypto';
import { ApiError } from '../http/api-error';
import type { StoredPipeline } from '../http/contract/pipelines';
import type { RunRequest, RunSummary } from '../http/contract/runs';
import { RUN_LIMITS } from './limits';
import type { RunOutcome } from './run-process';

type ListedRow = Omit<RunRow, 'log'>;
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

/** The history of runs. Text that users wrote is stored as JSON, which carries any character. */
export class RunStore {
  constructor(private readonly database: Database) {}

  /** For start-up, when no run can be under way. */
  async markLost(): Promise<void> {
    await this.database.run.updateMany({ where: { status: 'running' }, data: { status: 'lost' } });
  }

  async add(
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
    const row = await this.database.run.create({ data });
    const old = (await this.list(pipelineId)).slice(RUN_LIMITS.keptRuns).filter(({ status }) => status !== 'running');
    await this.database.run.deleteMany({ where: { id: { in: old.map((run) => run.id) } } });
    return row;
  }

  /** The run may be gone, with its pipeline. */
  async finish(id: string, { status, failure }: RunOutcome, log: string): Promise<void> {
    const data = { status, endedAt: new Date(), failure: failure && JSON.stringify(failure), log: JSON.stringify(log) };
    await this.database.run.updateMany({ where: { id }, data });
  }

  list(pipelineId: string): Promise<ListedRow[]> {
    return this.database.run.findMany({ where: { pipelineId }, orderBy: { startedAt: 'desc' }, omit: { log: true } });
  }

  async get(id: string): Promise<RunRow> {
    const row = await this.database.run.findUnique({ where: { id } });
    if (!row) throw new ApiError('not-found', `There is no run ${id}.`);
    return row;
  }
}

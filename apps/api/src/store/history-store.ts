import type { Database } from '@gemline/prisma';
import { ApiError } from '../http/api-error';
import type { Version, VersionSummary } from '../http/contract/history';
import type { PipelineSummary, StoredPipeline } from '../http/contract/pipelines';
import { addRevision, findLiveRow, findVersionRow, readCurrent } from './revisions';
import { fromContent, pipelineSummary, versionSummary } from './rows';

const IN_TRASH = { deletedAt: { not: null } };

function requireChange({ count }: { count: number }): void {
  if (count === 0) throw new ApiError('not-found', 'The trash holds no such pipeline.');
}

/** The ways back: earlier versions, and the trash. */
export class HistoryStore {
  constructor(private readonly database: Database) {}

  async listVersions(id: string): Promise<VersionSummary[]> {
    await findLiveRow(this.database, id);
    const rows = await this.database.version.findMany({
      where: { pipelineId: id },
      omit: { content: true },
      orderBy: { revision: 'desc' },
    });
    return rows.map(versionSummary);
  }

  async getVersion(id: string, revision: number): Promise<Version> {
    await findLiveRow(this.database, id);
    const row = await findVersionRow(this.database, id, revision);
    return { ...versionSummary(row), pipeline: fromContent(row.content) };
  }

  restoreVersion(id: string, revision: number): Promise<StoredPipeline> {
    return this.database.$transaction(async (transaction) => {
      const current = await readCurrent(transaction, id);
      const { content } = await findVersionRow(transaction, id, revision);
      return addRevision(transaction, current, fromContent(content), { restoredFrom: revision, keepCurrent: true });
    });
  }

  async listTrash(): Promise<PipelineSummary[]> {
    const rows = await this.database.pipeline.findMany({ where: IN_TRASH, orderBy: { deletedAt: 'desc' } });
    return rows.map(pipelineSummary);
  }

  restoreFromTrash(id: string): Promise<PipelineSummary> {
    return this.database.$transaction(async (transaction) => {
      requireChange(await transaction.pipeline.updateMany({ where: { id, ...IN_TRASH }, data: { deletedAt: null } }));
      return pipelineSummary(await findLiveRow(transaction, id));
    });
  }

  async purge(id: string): Promise<void> {
    requireChange(await this.database.pipeline.deleteMany({ where: { id, ...IN_TRASH } }));
  }
}

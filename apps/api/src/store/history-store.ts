import type { Database } from '@gemline/prisma';
import { ApiError } from '../contract/errors';
import type { Version, VersionSummary } from '../contract/history';
import type { PipelineSummary, StoredPipeline } from '../contract/pipelines';
import { explainDatabaseError } from './database-errors';
import { eraseFromUpgradeCopies, eraseTraces, expectTraces } from './erase';
import { addRevision, findLiveRow, findVersionRow, readCurrent } from './revisions';
import { fromContent, pipelineSummary, versionSummary } from './rows';

const IN_TRASH = { deletedAt: { not: null } };

function requireChange({ count }: { count: number }): void {
  if (count === 0) throw new ApiError('not-found', 'The trash holds no such pipeline.');
}

/** The ways back: earlier versions, and the trash. */
export class HistoryStore {
  constructor(
    private readonly database: Database,
    private readonly file: string,
  ) {}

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

  /** Its versions and runs go with it, and none of their bytes stay in the workspace. */
  async purge(id: string): Promise<void> {
    await this.database.$transaction(async (transaction) => {
      requireChange(await transaction.pipeline.deleteMany({ where: { id, ...IN_TRASH } }));
      await expectTraces(transaction);
      eraseFromUpgradeCopies(this.file, id);
    });
    await eraseTraces(this.database).catch((error: unknown) => {
      const known = explainDatabaseError(error, this.file);
      if (!known) throw error;
      const message = `The pipeline is deleted, but the database file may hold traces of it until Gemline next starts. ${known.message}`;
      throw new ApiError(known.code, message);
    });
  }
}

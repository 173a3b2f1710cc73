import type { Pipeline } from '@gemline/gems';
import type { Database } from '@gemline/prisma';
import { ApiError } from '../contract/errors';
import type { PipelineSummary, StoredPipeline } from '../contract/pipelines';
import { addRevision, findLiveRow, readCurrent, type Transaction } from './revisions';
import { fromContent, pipelineSummary, toColumns, withSavedForm } from './rows';

async function listLive(transaction: Transaction): Promise<PipelineSummary[]> {
  const rows = await transaction.pipeline.findMany({ where: { deletedAt: null }, orderBy: { updatedAt: 'desc' } });
  return rows.map(pipelineSummary);
}

function readableContent(content: string): Pipeline | undefined {
  try {
    return fromContent(content);
  } catch (error) {
    if (error instanceof ApiError) return undefined;
    throw error;
  }
}

function freeTitle(name: string, others: readonly PipelineSummary[]): string {
  const taken = new Set(others.map((other) => other.name));
  let title = name;
  for (let number = 2; taken.has(title); number++) title = `${name} ${number}`;
  return title;
}

/** The saved pipelines. Each change is one transaction, which is on disk before it is acknowledged. */
export class PipelineStore {
  constructor(private readonly database: Database) {}

  list(): Promise<PipelineSummary[]> {
    return listLive(this.database);
  }

  get(id: string): Promise<StoredPipeline> {
    return this.database.$transaction((transaction) => readCurrent(transaction, id));
  }

  /** Every pipeline that this Gemline can read, those in the trash too. */
  async *readAll(): AsyncGenerator<StoredPipeline> {
    for (const row of await this.database.pipeline.findMany({ orderBy: { updatedAt: 'desc' } })) {
      const newest = await this.database.version.findFirst({
        where: { pipelineId: row.id },
        orderBy: { revision: 'desc' },
      });
      const pipeline = newest && readableContent(newest.content);
      if (pipeline) yield { ...pipelineSummary(row), pipeline };
    }
  }

  create(given: Pipeline): Promise<StoredPipeline> {
    return this.database.$transaction(async (transaction) => {
      const pipeline = { ...given, name: freeTitle(given.name, await listLive(transaction)) };
      const { summary, content } = toColumns(pipeline);
      const now = new Date();
      const versions = { create: { revision: 1, savedAt: now, summary, content } };
      const row = await transaction.pipeline.create({
        data: { revision: 1, summary, createdAt: now, updatedAt: now, versions },
      });
      return { ...pipelineSummary(row), pipeline };
    });
  }

  /** Refuses an edit that began from an older revision, as it would undo somebody's work. */
  save(id: string, revision: number, pipeline: Pipeline): Promise<StoredPipeline> {
    return this.change(id, (current) => {
      // A save that arrived but whose answer was lost is sent again, and is no conflict.
      if (revision === current.revision || isSame(pipeline, current.pipeline)) return pipeline;
      throw new ApiError(
        'conflict',
        `This pipeline was changed elsewhere: it is at revision ${current.revision}, and this edit began from ${revision}.`,
        { current: withSavedForm(current) },
      );
    });
  }

  rename(id: string, name: string): Promise<StoredPipeline> {
    return this.change(id, ({ pipeline }) => ({ ...pipeline, name }));
  }

  async duplicate(id: string): Promise<StoredPipeline> {
    const { pipeline } = await this.get(id);
    return this.create({ ...pipeline, name: `${pipeline.name} copy` });
  }

  moveToTrash(id: string): Promise<void> {
    return this.database.$transaction(async (transaction) => {
      await findLiveRow(transaction, id);
      await transaction.pipeline.update({ where: { id }, data: { deletedAt: new Date() } });
    });
  }

  private change(id: string, edit: (current: StoredPipeline) => Pipeline): Promise<StoredPipeline> {
    return this.database.$transaction(async (transaction) => {
      const current = await readCurrent(transaction, id);
      const pipeline = edit(current);
      if (isSame(pipeline, current.pipeline)) return current;
      return addRevision(transaction, current, pipeline, { keepCurrent: pipeline.gems.length < current.gemCount });
    });
  }
}

function isSame(a: Pipeline, b: Pipeline): boolean {
  return toColumns(a).content === toColumns(b).content;
}

import type { Pipeline } from '@gemline/gems';
import type { PipelineRow, Prisma, VersionRow } from '@gemline/prisma';
import { ApiError } from '../contract/errors';
import type { StoredPipeline } from '../contract/pipelines';
import { fromContent, pipelineSummary, toColumns } from './rows';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** The newest versions all stay, and so do the newest landmarks. */
const RECENT_VERSIONS = 20;
const RECENT_LANDMARKS = 50;

/** Up to each age, the last version of every period stays. */
const PERIODS = [
  { upToAge: HOUR, period: MINUTE },
  { upToAge: DAY, period: 15 * MINUTE },
  { upToAge: 7 * DAY, period: HOUR },
  { upToAge: 90 * DAY, period: DAY },
];
const OLDEST_PERIOD = 7 * DAY;

export interface SavedVersion {
  readonly revision: number;
  readonly savedAt: Date;
  readonly landmark: boolean;
}

function periodOf({ savedAt }: SavedVersion, now: Date): string {
  const age = now.getTime() - savedAt.getTime();
  const period = PERIODS.find(({ upToAge }) => age < upToAge)?.period ?? OLDEST_PERIOD;
  return `${period}:${Math.floor(savedAt.getTime() / period)}`;
}

/** Autosave makes a version every second or so. Of those, given newest first, these revisions are not worth keeping. */
export function revisionsToDrop(versions: readonly SavedVersion[], now: Date): number[] {
  const kept = new Set([
    ...versions.slice(0, RECENT_VERSIONS),
    ...versions.filter(({ landmark }) => landmark).slice(0, RECENT_LANDMARKS),
    ...new Map(versions.toReversed().map((version) => [periodOf(version, now), version])).values(),
    versions.at(-1),
  ]);
  return versions.filter((version) => !kept.has(version)).map(({ revision }) => revision);
}

export type Transaction = Prisma.TransactionClient;

export async function findLiveRow(transaction: Transaction, id: string): Promise<PipelineRow> {
  const row = await transaction.pipeline.findUnique({ where: { id } });
  if (!row) throw new ApiError('not-found', 'There is no such pipeline. It may have been deleted for good.');
  if (row.deletedAt) throw new ApiError('in-trash', 'This pipeline is in the trash. Restore it to go on with it.');
  return row;
}

export async function findVersionRow(
  transaction: Transaction,
  pipelineId: string,
  revision: number,
): Promise<VersionRow> {
  const row = await transaction.version.findUnique({ where: { pipelineId_revision: { pipelineId, revision } } });
  if (!row) throw new ApiError('not-found', `The history has no version ${revision}.`);
  return row;
}

export async function readCurrent(transaction: Transaction, id: string): Promise<StoredPipeline> {
  const row = await findLiveRow(transaction, id);
  const { content } = await findVersionRow(transaction, id, row.revision);
  return { ...pipelineSummary(row), pipeline: fromContent(content) };
}

/** Makes `pipeline` the next revision. `current` must have been read in the same transaction. */
export async function addRevision(
  transaction: Transaction,
  current: StoredPipeline,
  pipeline: Pipeline,
  { restoredFrom, keepCurrent }: { restoredFrom?: number; keepCurrent: boolean },
): Promise<StoredPipeline> {
  const { summary, content } = toColumns(pipeline);
  const [pipelineId, revision, now] = [current.id, current.revision + 1, new Date()];
  await transaction.version.create({ data: { pipelineId, revision, savedAt: now, restoredFrom, summary, content } });
  const row = await transaction.pipeline.update({
    where: { id: pipelineId },
    data: { revision, summary, updatedAt: now },
  });
  if (keepCurrent) {
    await transaction.version.updateMany({
      where: { pipelineId, revision: current.revision },
      data: { landmark: true },
    });
  }

  const versions = await transaction.version.findMany({
    where: { pipelineId },
    select: { revision: true, savedAt: true, landmark: true },
    orderBy: { revision: 'desc' },
  });
  await transaction.version.deleteMany({ where: { pipelineId, revision: { in: revisionsToDrop(versions, now) } } });
  return { ...pipelineSummary(row), pipeline };
}

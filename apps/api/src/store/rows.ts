import { serializePipeline, type ParsedPipeline, type Pipeline } from '@gemline/gems';
import { parseStoredPipeline, savedForm } from '@gemline/gems/internal';
import type { PipelineRow, VersionRow } from '@gemline/prisma';
import { ApiError } from '../contract/errors';
import type { VersionSummary } from '../contract/history';
import type { PipelineSummary, StoredPipeline } from '../contract/pipelines';
import { describeBytes, SERVER_LIMITS } from '../limits';
import { damagedDatabaseError } from './database-errors';

type Summary = Pick<PipelineSummary, 'name' | 'description' | 'gemCount'>;

export function requirePipeline({ pipeline, diagnostics }: ParsedPipeline): Pipeline {
  if (pipeline) return pipeline;
  throw new ApiError('invalid-pipeline', diagnostics.map(({ message }) => message).join('\n'));
}

export function pipelineTooLargeError(): ApiError {
  const limit = describeBytes(SERVER_LIMITS.bodyBytes);
  return new ApiError(
    'too-large',
    `The limit for a pipeline file is ${limit}. Move the rows of large Table gems into data files.`,
  );
}

/** Refuses a pipeline whose file, with its indentation, would be too large to import again. */
function toContent(pipeline: Pipeline): string {
  try {
    const content = serializePipeline(pipeline);
    if (Buffer.byteLength(content) <= SERVER_LIMITS.bodyBytes) return content;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw pipelineTooLargeError();
}

export function toColumns(pipeline: Pipeline): Pick<VersionRow, 'summary' | 'content'> {
  const summary: Summary = { name: pipeline.name, description: pipeline.description, gemCount: pipeline.gems.length };
  return { summary: JSON.stringify(summary), content: toContent(pipeline) };
}

/** Only JSON is ever stored, and SQLite does not notice bytes that changed inside a value. */
function parseColumn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damagedDatabaseError();
  }
}

export function fromContent(content: string): Pipeline {
  return requirePipeline(parseStoredPipeline(parseColumn(content)));
}

export function pipelineSummary({
  id,
  summary,
  revision,
  createdAt,
  updatedAt,
  deletedAt,
}: PipelineRow): PipelineSummary {
  return {
    id,
    ...(parseColumn(summary) as Summary),
    revision,
    createdAt: createdAt.toISOString(),
    updatedAt: updatedAt.toISOString(),
    deletedAt: deletedAt?.toISOString(),
  };
}

export function versionSummary({
  revision,
  summary,
  savedAt,
  restoredFrom,
}: Omit<VersionRow, 'content'>): VersionSummary {
  const { name, gemCount } = parseColumn(summary) as Summary;
  return { revision, name, gemCount, savedAt: savedAt.toISOString(), restoredFrom: restoredFrom ?? undefined };
}

/** A client gets a gem that could not be read as it was saved, and not its placeholder. */
export function withSavedForm(stored: StoredPipeline): StoredPipeline {
  return { ...stored, pipeline: savedForm(stored.pipeline) as Pipeline };
}

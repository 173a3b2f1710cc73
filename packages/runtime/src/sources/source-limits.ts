import { PIPELINE_LIMITS } from '@gemline/gems';
import { SourceError } from './source-error';

const MEGABYTE = 2 ** 20;

/** They bound what a preview holds in memory. The exported job has none of them. */
export const SOURCE_LIMITS = {
  /** Bytes, once decompressed, that one sample may take; also one sheet of a workbook, or one Parquet row group. */
  decompressedBytes: 512 * MEGABYTE,
  /** Bytes of one CSV row or JSON record. */
  recordBytes: 16 * MEGABYTE,
  /** Files in a folder of parts. */
  parts: 20_000,
  /** Levels of JSON, Parquet types or folders inside each other. */
  nesting: 64,
} as const;

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}

export function checkSize(bytes: number, what: string): void {
  if (bytes <= SOURCE_LIMITS.decompressedBytes) return;
  const limit = megabytes(SOURCE_LIMITS.decompressedBytes);
  throw new SourceError(
    'limit-exceeded',
    `${what} takes more than ${limit} once decompressed, which is the preview's limit. Preview fewer rows, or use a smaller sample file.`,
  );
}

export function checkWidth(columns: number): void {
  if (columns <= PIPELINE_LIMITS.columns) return;
  throw new SourceError(
    'limit-exceeded',
    `The file has more than ${PIPELINE_LIMITS.columns} columns, which is the limit.`,
  );
}

import { PIPELINE_LIMITS, counted } from '@gemline/gems';
import { SourceError } from './source-error';

const MEBIBYTE = 2 ** 20;

/** They bound what a preview holds in memory. The exported job has none of them. */
export const SOURCE_LIMITS = {
  /** Bytes, once decompressed, that one sample may take; also one sheet of a workbook, or one Parquet row group. */
  decompressedBytes: 512 * MEBIBYTE,
  /** Bytes of one CSV row or JSON record. */
  recordBytes: 16 * MEBIBYTE,
  /** Files in a folder of parts. */
  parts: 20_000,
  /** Levels of JSON, Parquet types or folders inside each other. */
  nesting: 64,
} as const;

export function mebibytes(bytes: number): string {
  return `${bytes / MEBIBYTE} MiB`;
}

export function checkSize(bytes: number, what: string): void {
  if (bytes <= SOURCE_LIMITS.decompressedBytes) return;
  const limit = mebibytes(SOURCE_LIMITS.decompressedBytes);
  throw new SourceError(
    'limit-exceeded',
    `${what} takes more than ${limit} once decompressed, which is the preview's limit. Preview fewer rows, or use a smaller sample file.`,
  );
}

/** A null or a repeated value may take no room in the file, and in memory takes at least an offset or a code. */
export function checkCells(rows: number, columns: number): void {
  checkSize(Int32Array.BYTES_PER_ELEMENT * rows * columns, 'The sample');
}

export function checkWidth(columns: number): void {
  if (columns <= PIPELINE_LIMITS.columns) return;
  throw new SourceError(
    'limit-exceeded',
    `The file has more than ${counted(PIPELINE_LIMITS.columns, 'column')}, which is the limit.`,
  );
}

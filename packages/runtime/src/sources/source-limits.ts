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

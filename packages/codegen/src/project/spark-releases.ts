import type { SparkVersion } from '@gemline/expr';

export interface SparkRelease {
  readonly spark: string;
  /** The Scala that this Spark is built with. */
  readonly scala: string;
  /**
   * The pyspark releases that an exported package accepts. Earlier ones lack functions that a job may call, such as
   * `try_to_date`, and refuse untyped nulls that this one takes.
   */
  readonly pyspark: string;
  /** The first of those releases. */
  readonly oldestSpark: string;
  /** The first Python that they run on. */
  readonly oldestPython: string;
}

/** The release that stands for each target. The preview is held to Spark 4's. */
export const SPARK_RELEASES: Readonly<Record<SparkVersion, SparkRelease>> = {
  '4': { spark: '4.2.1', scala: '2.13.18', pyspark: '>=4.2,<5', oldestSpark: '4.2', oldestPython: '3.10' },
  '3.5': { spark: '3.5.10', scala: '2.12.18', pyspark: '>=3.5.10,<3.6', oldestSpark: '3.5.10', oldestPython: '3.9' },
};

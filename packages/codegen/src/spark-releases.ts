import type { SparkVersion } from '@gemline/expr';

export interface SparkRelease {
  readonly spark: string;
  /** The Scala that this Spark is built with. */
  readonly scala: string;
  /** The pyspark releases that an exported package accepts. */
  readonly pyspark: string;
}

/** The release that stands for each target. The preview is held to Spark 4's. */
export const SPARK_RELEASES: Readonly<Record<SparkVersion, SparkRelease>> = {
  '4': { spark: '4.2.1', scala: '2.13.18', pyspark: '>=4.0,<5' },
  '3.5': { spark: '3.5.10', scala: '2.12.18', pyspark: '>=3.5,<3.6' },
};

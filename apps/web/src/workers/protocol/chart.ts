import type { PartitionKey } from './page';

export const PARTITIONS_PER_CHART = 8;
/** On an axis of dates or timestamps, which counts milliseconds. */
export const DAY = 86_400_000;

export interface ChartRequest {
  readonly ref: string;
  /** A numeric column. If it is not computed over a window, the gem's first window gives the order. */
  readonly column: string;
  readonly firstPartition: number;
}

export interface ChartPoint {
  readonly x: number;
  /** Null breaks the line. */
  readonly y: number | null;
  /** Both values as Spark spells them. */
  readonly xText: string;
  readonly yText: string;
}

export interface ChartSeries {
  readonly keys: readonly PartitionKey[];
  readonly rowCount: number;
  readonly points: readonly ChartPoint[];
}

export interface ChartAxis {
  /** `date` and `timestamp` count milliseconds since 1970. `position` counts rows within the partition, from 1. */
  readonly kind: 'number' | 'date' | 'timestamp' | 'position';
  readonly title: string;
  readonly descending: boolean;
  /** The zone that its labels are written in. */
  readonly timeZone: string;
}

export interface ChartData {
  readonly column: string;
  readonly axis: ChartAxis;
  readonly series: readonly ChartSeries[];
  readonly firstPartition: number;
  readonly partitionCount: number;
  /** Long lines keep only the lowest and highest point of each stretch. */
  readonly thinned: boolean;
  /** Rows of these partitions that have no place on the axis: their order key is null or not finite. */
  readonly unplacedRows: number;
}

import type { Frame, WindowExpr } from '@gemline/expr';
import type { Column } from '../columns';
import type { PositionRange } from '../windows/window-layout';

/** How one cell came about. Plain data. */
export interface CellInspection {
  readonly position: number;
  readonly partition: PositionRange;
  /** The rows that tie with it on the order, itself included. */
  readonly peers: PositionRange;
  /** The rows that the function read. It may be empty. */
  readonly frame: PositionRange;
  /** The position whose value was taken, for `lag`, `lead`, `first`, `last`, `nth_value`, `min` and the like. */
  readonly picked?: number;
  /** The calculation in words, such as "sum(amount) over 3 rows: 10 + 30 + 20 = 60". */
  readonly explanation: string;
}

/** One window call behind a computed column. */
export interface WindowInspection {
  readonly window: WindowExpr;
  /** The call as SQL, without its OVER clause. */
  readonly label: string;
  /** With the default written out. */
  readonly frame: Frame;
  /** The output's rows, partition by partition, in window order. */
  readonly order: Int32Array;
  /** The position at which each partition starts, then the row count. */
  readonly partitionStarts: Int32Array;
  /** The keys' values, by output row. */
  readonly partitionKeys: readonly Column[];
  readonly orderKeys: readonly Column[];
  /** `row` is a row of the output, not a position. */
  cell(row: number): CellInspection;
}

/** Runs of rows, end excluded. Neither end ever moves back, and an empty frame starts where it ends. */
export interface Frames {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** The frames that cover the runs between these boundaries, one each. */
export function framesBetween(boundaries: Int32Array): Frames {
  return { starts: boundaries.subarray(0, -1), ends: boundaries.subarray(1) };
}

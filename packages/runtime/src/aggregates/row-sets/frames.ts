/** Runs of rows, end excluded. Neither end ever moves back, and an empty frame starts where it ends. */
export interface Frames {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/**
 * Spark adds each frame's rows from first to last, and doubles give its last digit only in that order. So frames are
 * added up afresh while that takes no more than this many extra additions, or this many for each frame.
 */
const AFRESH_ADDITIONS = { total: 2_000_000, perFrame: 32 };

export interface SlidePlan {
  readonly addsAfresh: boolean;
  /** The most rows that stay in a frame when its start moves. */
  readonly mostKept: number;
}

export function planSlide({ starts, ends }: Frames, rounds: boolean): SlidePlan {
  let mostKept = 0;
  let totalKept = 0;
  for (let index = 1; index < starts.length; index++) {
    const kept = ends[index - 1] - starts[index];
    if (kept <= 0 || starts[index] === starts[index - 1]) continue;
    if (kept > mostKept) mostKept = kept;
    totalKept += kept;
  }
  const affordable = Math.max(AFRESH_ADDITIONS.total, AFRESH_ADDITIONS.perFrame * starts.length);
  return { addsAfresh: rounds && totalKept <= affordable, mostKept };
}

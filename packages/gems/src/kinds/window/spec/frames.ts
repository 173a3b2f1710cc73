import type { BoundConfig, FrameConfig } from '../../../model';

export type ExplicitFrame = Exclude<FrameConfig, { type: 'default' }>;

export const WHOLE_PARTITION: ExplicitFrame = { type: 'rows', start: 'unboundedPreceding', end: 'unboundedFollowing' };
export const RUNNING_BY_ROW: ExplicitFrame = { type: 'rows', start: 'unboundedPreceding', end: 'currentRow' };

export interface BoundParts {
  readonly kind: 'unboundedPreceding' | 'preceding' | 'currentRow' | 'following' | 'unboundedFollowing';
  /** As Spark SQL. Empty for a bound that has none. */
  readonly offset: string;
}

export function boundParts(bound: BoundConfig): BoundParts {
  if (typeof bound === 'string') return { kind: bound, offset: '' };
  return 'preceding' in bound
    ? { kind: 'preceding', offset: String(bound.preceding) }
    : { kind: 'following', offset: String(bound.following) };
}

/** What Spark takes when no frame is given. */
export function effectiveFrameConfig(frame: FrameConfig | undefined, isOrdered: boolean): ExplicitFrame {
  if (frame && frame.type !== 'default') return frame;
  return isOrdered ? { ...RUNNING_BY_ROW, type: 'range' } : WHOLE_PARTITION;
}

function mirroredBound(bound: BoundConfig): BoundConfig {
  if (typeof bound !== 'string')
    return 'preceding' in bound ? { following: bound.preceding } : { preceding: bound.following };
  if (bound === 'currentRow') return bound;
  return bound === 'unboundedPreceding' ? 'unboundedFollowing' : 'unboundedPreceding';
}

/** The frame that holds the same rows when the order is reversed. */
export function mirroredFrame({ type, start, end }: ExplicitFrame): ExplicitFrame {
  return { type, start: mirroredBound(end), end: mirroredBound(start) };
}

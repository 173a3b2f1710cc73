import type { CSSProperties, ReactElement } from 'react';
import { classNames } from '../../../ui';
import type { Inspection, Range } from '../../../workers/protocol/page';
import { sizeOf } from '../view/cursor';
import styles from './PartitionTrack.module.css';

const MOST_ROWS_RULED = 40;

interface PartitionTrackProps {
  readonly inspection: Inspection;
  readonly showsPeers: boolean;
}

/** The whole partition from left to right, which shows where a frame lies even when the grid cannot. */
export function PartitionTrack({ inspection, showsPeers }: PartitionTrackProps): ReactElement {
  const { partition, frame, peers, position, picked } = inspection;
  const size = sizeOf(partition);
  const span = (range: Range): CSSProperties => ({
    left: `${(100 * (range.start - partition.start)) / size}%`,
    width: `${(100 * sizeOf(range)) / size}%`,
  });
  const middleOf = (row: number): CSSProperties => ({ left: `${(100 * (row + 0.5 - partition.start)) / size}%` });
  return (
    <div
      role="img"
      aria-label={`Row ${position - partition.start + 1} of ${size} in the partition`}
      className={classNames(styles.track, size <= MOST_ROWS_RULED && styles.ruled)}
      style={{ '--rows': size } as CSSProperties}
    >
      {sizeOf(frame) > 0 && <span className={styles.frame} style={span(frame)} />}
      {showsPeers && <span className={styles.peers} style={span(peers)} />}
      {picked !== undefined && <span className={styles.picked} style={middleOf(picked)} />}
      <span className={styles.current} style={middleOf(position)} />
    </div>
  );
}

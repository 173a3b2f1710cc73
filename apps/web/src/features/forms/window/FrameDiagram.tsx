import { boundParts, type BoundConfig, type ExplicitFrame } from '@gemline/gems';
import type { ReactElement } from 'react';
import styles from './window.module.css';

/** A sketch of one partition: the current row is at 0, and the row after it is tied with it. */
const PLACES = [-5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5];
const CAPTIONS: Readonly<Record<number, string>> = { [-5]: 'first', 0: 'this', 1: 'tied', 5: 'last' };

/** The farthest that an offset is drawn, so that it never looks unbounded. */
const REACH = 4;

function placeOf(bound: BoundConfig, type: ExplicitFrame['type'], side: 'start' | 'end'): number {
  const { kind, offset } = boundParts(bound);
  if (kind === 'unboundedPreceding' || kind === 'unboundedFollowing')
    return kind === 'unboundedPreceding' ? -Infinity : Infinity;
  const steps = Math.ceil(Number(/-?\d+(\.\d+)?/.exec(offset)?.[0] ?? 0)) * (kind === 'preceding' ? -1 : 1);
  // A range counts values, and the tied row has the current one's.
  const isPastTie = type === 'range' && (steps > 0 || (steps === 0 && side === 'end'));
  return Math.max(-REACH, Math.min(REACH, steps + Number(isPastTie)));
}

export function FrameDiagram({
  frame: { type, start, end },
  isOrdered,
}: {
  readonly frame: ExplicitFrame;
  readonly isOrdered: boolean;
}): ReactElement {
  const [from, to] = [placeOf(start, type, 'start'), placeOf(end, type, 'end')];
  return (
    <div className={styles.diagram} aria-hidden data-testid="frame-diagram">
      {PLACES.map((place) => (
        <div
          key={place}
          className={styles.place}
          data-in-frame={from <= place && place <= to}
          data-current={place === 0}
        >
          <span />
          {(isOrdered || place === 0) && CAPTIONS[place]}
        </div>
      ))}
    </div>
  );
}

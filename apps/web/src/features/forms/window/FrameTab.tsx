import type { DataType } from '@gemline/expr';
import {
  boundParts,
  describeFrame,
  effectiveFrameConfig,
  frameSql,
  RUNNING_BY_ROW,
  WHOLE_PARTITION,
  type BoundConfig,
  type ExplicitFrame,
  type FrameConfig,
  type OrderKey,
} from '@gemline/gems';
import { familyOf } from '@gemline/gems/internal';
import { use, type ReactElement } from 'react';
import { Problems, Suggestions, type Binding } from '../fields';
import { FormContext } from '../fields/form-context';
import { FrameEditor } from './FrameEditor';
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

function FrameDiagram({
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

const PRESETS: Readonly<Record<string, ExplicitFrame>> = {
  'Whole partition': WHOLE_PARTITION,
  Running: RUNNING_BY_ROW,
  'Last 3 rows': { type: 'rows', start: { preceding: 2 }, end: 'currentRow' },
  'Centred on 3 rows': { type: 'rows', start: { preceding: 1 }, end: { following: 1 } },
  'Earlier rows': { type: 'rows', start: 'unboundedPreceding', end: { preceding: 1 } },
};

/** A range includes both its ends, so seven days reach back one step less than seven. */
function lastSevenDays(keyType: DataType | undefined): ExplicitFrame {
  const isTimestamp = keyType !== undefined && familyOf(keyType) === 'timestamp';
  const preceding = isTimestamp ? "INTERVAL '6 23:59:59.999999' DAY TO SECOND" : 'INTERVAL 6 DAYS';
  return { type: 'range', start: { preceding }, end: 'currentRow' };
}

/** The presets come first, so that they stay under the pointer while what is below them changes height. */
export function FrameTab({
  orderBy,
  ...binding
}: Binding<FrameConfig | undefined> & { readonly orderBy: readonly OrderKey[] }): ReactElement {
  const { path, value: frame, onChange } = binding;
  const isOrdered = orderBy.length > 0;
  const keyType = use(FormContext).fields.get('orderBy.0.expression')?.type;
  const effective = effectiveFrameConfig(frame, isOrdered);
  const isDefault = !frame || frame.type === 'default';
  const presets = Object.entries({ ...PRESETS, 'Last 7 days': lastSevenDays(keyType) }).map(([label, preset]) => ({
    label,
    pressed: !isDefault && frameSql(preset) === frameSql(effective),
    onSelect: () => onChange(preset),
  }));
  return (
    <div className={styles.frameTab}>
      <Suggestions label="Presets" items={presets} />
      <div>
        <FrameEditor {...binding} isOrdered={isOrdered} />
        <Problems path={path} />
      </div>
      <div className={styles.explanation}>
        <FrameDiagram frame={effective} isOrdered={isOrdered} />
        <p aria-live="polite">{describeFrame(frame, orderBy)}</p>
        <code>{frameSql(effective)}</code>
      </div>
    </div>
  );
}

import {
  describeFrame,
  effectiveFrameConfig,
  frameSql,
  RUNNING_BY_ROW,
  WHOLE_PARTITION,
  type ExplicitFrame,
  type FrameConfig,
  type OrderKey,
} from '@gemline/gems';
import type { ReactElement } from 'react';
import type { Binding } from '../fields/binding';
import { Problems } from '../fields/Problems';
import { Suggestions } from '../fields/Suggestions';
import { FrameDiagram } from './FrameDiagram';
import { FrameEditor } from './FrameEditor';
import styles from './window.module.css';

const PRESETS: Readonly<Record<string, ExplicitFrame>> = {
  'Whole partition': WHOLE_PARTITION,
  Running: RUNNING_BY_ROW,
  'Last 3 rows': { type: 'rows', start: { preceding: 2 }, end: 'currentRow' },
  'Centred on 3 rows': { type: 'rows', start: { preceding: 1 }, end: { following: 1 } },
  'Earlier rows': { type: 'rows', start: 'unboundedPreceding', end: { preceding: 1 } },
  '7 days back': { type: 'range', start: { preceding: 'INTERVAL 7 DAYS' }, end: 'currentRow' },
};

/** The presets come first, so that they stay under the pointer while what is below them changes height. */
export function FrameTab({
  orderBy,
  ...binding
}: Binding<FrameConfig | undefined> & { readonly orderBy: readonly OrderKey[] }): ReactElement {
  const { path, value: frame, onChange } = binding;
  const isOrdered = orderBy.length > 0;
  const effective = effectiveFrameConfig(frame, isOrdered);
  const isDefault = !frame || frame.type === 'default';
  const presets = Object.entries(PRESETS).map(([label, preset]) => ({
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

import {
  RUNNING_BY_ROW,
  WHOLE_PARTITION,
  boundParts,
  describeFrame,
  effectiveFrameConfig,
  frameSql,
  pathKey,
  type BoundConfig,
  type BoundParts,
  type ConfigPath,
  type ExplicitFrame,
  type FrameConfig,
  type OrderKey,
} from '@gemline/gems';
import { useState, type ReactElement } from 'react';
import { Segmented, Select, TextInput } from '../../ui';
import { useControlMarks } from '../fields/form-context';
import { Suggestions } from '../fields/Suggestions';
import { FrameDiagram } from './FrameDiagram';
import styles from './window.module.css';

const PRESETS: Readonly<Record<string, ExplicitFrame>> = {
  'Whole partition': WHOLE_PARTITION,
  Running: RUNNING_BY_ROW,
  'Last 3 rows': { type: 'rows', start: { preceding: 2 }, end: 'currentRow' },
  'Centred on 3 rows': { type: 'rows', start: { preceding: 1 }, end: { following: 1 } },
  'Earlier rows': { type: 'rows', start: 'unboundedPreceding', end: { preceding: 1 } },
  '7 days back': { type: 'range', start: { preceding: 'INTERVAL 7 DAYS' }, end: 'currentRow' },
};

const TYPES = [
  { value: 'default', label: 'Default' },
  { value: 'rows', label: 'Rows' },
  { value: 'range', label: 'Range' },
] as const;

const BOUND_KINDS = [
  { value: 'unboundedPreceding', label: 'Unbounded preceding' },
  { value: 'preceding', label: 'Offset preceding' },
  { value: 'currentRow', label: 'Current row' },
  { value: 'following', label: 'Offset following' },
  { value: 'unboundedFollowing', label: 'Unbounded following' },
] as const;

function boundOf({ kind, offset }: BoundParts): BoundConfig {
  const amount = /^(0|[1-9]\d{0,14})$/.test(offset) ? Number(offset) : offset;
  if (kind === 'preceding') return { preceding: amount };
  return kind === 'following' ? { following: amount } : kind;
}

interface BoundEditorProps {
  readonly label: 'Start' | 'End';
  readonly path: ConfigPath;
  readonly bound: BoundConfig;
  readonly type: ExplicitFrame['type'];
  onChange(bound: BoundConfig): void;
}

function BoundEditor({ label, path, bound, type, onChange }: BoundEditorProps): ReactElement {
  const { kind, offset } = boundParts(bound);
  const [lastOffset, setLastOffset] = useState('1');
  const marks = useControlMarks(path);
  const hasOffset = typeof bound !== 'string';
  const choose = (next: BoundParts['kind']): void => {
    if (hasOffset) setLastOffset(offset);
    onChange(boundOf({ kind: next, offset: hasOffset ? offset : lastOffset }));
  };
  return (
    <div className={styles.bound}>
      <span aria-hidden>{label}</span>
      <Select
        aria-label={`Frame ${label.toLowerCase()}`}
        options={BOUND_KINDS}
        value={kind}
        onChange={choose}
        {...(!hasOffset && marks)}
      />
      {hasOffset && (
        <TextInput
          mono
          aria-label={`${label} offset`}
          placeholder={type === 'rows' ? 'rows' : 'INTERVAL 7 DAYS'}
          value={offset}
          onChange={(text) => onChange(boundOf({ kind, offset: text }))}
          {...marks}
        />
      )}
    </div>
  );
}

interface FrameEditorProps {
  readonly path: ConfigPath;
  readonly frame: FrameConfig | undefined;
  readonly orderBy: readonly OrderKey[];
  /** Leaves out the presets and the diagram, for a row's own frame. */
  readonly compact?: boolean;
  onChange(frame: FrameConfig): void;
}

export function FrameEditor({ path, frame, orderBy, compact, onChange }: FrameEditorProps): ReactElement {
  const effective = effectiveFrameConfig(frame, orderBy.length > 0);
  const type = frame?.type ?? 'default';
  const presets = Object.entries(PRESETS).map(([label, preset]) => ({
    label,
    pressed: type !== 'default' && frameSql(preset) === frameSql(effective),
    onSelect: () => onChange(preset),
  }));
  return (
    <div className={styles.frame} data-path={pathKey(path)}>
      <Segmented
        label="Frame type"
        size={compact ? 'sm' : 'md'}
        options={TYPES}
        value={type}
        onChange={(next) => onChange(next === 'default' ? { type: next } : { ...effective, type: next })}
      />
      {type !== 'default' && (
        <>
          <BoundEditor
            label="Start"
            path={[...path, 'start']}
            type={type}
            bound={effective.start}
            onChange={(start) => onChange({ ...effective, start })}
          />
          <BoundEditor
            label="End"
            path={[...path, 'end']}
            type={type}
            bound={effective.end}
            onChange={(end) => onChange({ ...effective, end })}
          />
        </>
      )}
      {!compact && (
        <>
          <div className={styles.explanation}>
            <FrameDiagram frame={effective} isOrdered={orderBy.length > 0} />
            <p aria-live="polite">{describeFrame(frame, orderBy)}</p>
            <code>{frameSql(effective)}</code>
          </div>
          <Suggestions label="Frame presets" items={presets} />
        </>
      )}
    </div>
  );
}

import {
  boundParts,
  effectiveFrameConfig,
  pathKey,
  type BoundConfig,
  type BoundParts,
  type ConfigPath,
  type ExplicitFrame,
  type FrameConfig,
} from '@gemline/gems';
import { useState, type ReactElement } from 'react';
import { Segmented, Select, TextInput } from '../../../ui';
import { useControlMarks } from '../fields/form-context';
import { Captioned, Columns } from '../fields/layout';
import styles from './window.module.css';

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
    <Captioned caption={label}>
      <Columns>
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
      </Columns>
    </Captioned>
  );
}

interface FrameEditorProps {
  readonly path: ConfigPath;
  readonly frame: FrameConfig | undefined;
  readonly isOrdered: boolean;
  onChange(frame: FrameConfig): void;
}

/** A frame's type and bounds: the gem's, or a row's own. */
export function FrameEditor({ path, frame, isOrdered, onChange }: FrameEditorProps): ReactElement {
  const effective = effectiveFrameConfig(frame, isOrdered);
  const type = frame?.type ?? 'default';
  return (
    <div className={styles.frame} data-path={pathKey(path)}>
      <Captioned caption="Frame">
        <Segmented
          label="Frame type"
          options={TYPES}
          value={type}
          onChange={(next) => onChange(next === 'default' ? { type: next } : { ...effective, type: next })}
        />
      </Captioned>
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
    </div>
  );
}

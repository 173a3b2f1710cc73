import {
  boundParts,
  effectiveFrameConfig,
  pathKey,
  type BoundConfig,
  type BoundParts,
  type ExplicitFrame,
  type FrameConfig,
} from '@gemline/gems';
import { useState, type ReactElement } from 'react';
import { Segmented, Select, TextInput } from '../../../ui';
import { Captioned, Columns, fieldsOf, useControlMarks, type Binding } from '../fields';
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

interface BoundEditorProps extends Binding<BoundConfig> {
  readonly label: 'Start' | 'End';
  readonly type: ExplicitFrame['type'];
}

function BoundEditor({ label, path, value: bound, type, onChange }: BoundEditorProps): ReactElement {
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

/** A frame's type and bounds: the gem's, or a row's own. */
export function FrameEditor({
  path,
  value: frame,
  isOrdered,
  onChange,
}: Binding<FrameConfig | undefined> & { readonly isOrdered: boolean }): ReactElement {
  const effective = effectiveFrameConfig(frame, isOrdered);
  const field = fieldsOf<ExplicitFrame>({ path, value: effective, onChange });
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
          <BoundEditor label="Start" type={type} {...field('start')} />
          <BoundEditor label="End" type={type} {...field('end')} />
        </>
      )}
    </div>
  );
}

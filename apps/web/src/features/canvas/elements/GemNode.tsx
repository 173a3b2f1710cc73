import { counted, describeGem, type Diagnostic, type Gem } from '@gemline/gems';
import { Handle, Position, useUpdateNodeInternals, type HandleType, type NodeProps } from '@xyflow/react';
import { memo, useEffect, useRef, type ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { gemSize, portsOf, SEVERITY_NOUNS, usePreview, worstOf, type GemNodeType } from '../../../state';
import { Badge, classNames, ToneIcon } from '../../../ui';
import { GemIcon } from '../../../ui/GemIcon';
import styles from './GemNode.module.css';

const grouped = new WeakMap<readonly Diagnostic[], Map<string | undefined, Diagnostic[]>>();

/** Every node asks at every change, so the list is grouped once for all of them. */
function diagnosticsOf(all: readonly Diagnostic[], gemId: string): readonly Diagnostic[] {
  let byGem = grouped.get(all);
  if (!byGem) {
    byGem = new Map();
    for (const diagnostic of all) byGem.set(diagnostic.gem, [...(byGem.get(diagnostic.gem) ?? []), diagnostic]);
    grouped.set(all, byGem);
  }
  return byGem.get(gemId) ?? [];
}

/** Counts a gem's most severe problems. */
function ProblemMark({ gemId }: { readonly gemId: string }): ReactElement | null {
  const worst = usePreview(useShallow((state) => worstOf(diagnosticsOf(state.diagnostics, gemId))));
  if (!worst) return null;
  const { severity, count, message } = worst;
  return (
    <Badge
      tone={severity}
      data-severity={severity}
      role="img"
      aria-label={counted(count, SEVERITY_NOUNS[severity])}
      title={message}
    >
      <ToneIcon tone={severity} size={11} />
      {count}
    </Badge>
  );
}

function PortList({ type, labels }: { readonly type: HandleType; readonly labels: readonly string[] }): ReactElement {
  const side = type === 'target' ? Position.Left : Position.Right;
  return (
    <div className={styles[side]}>
      {labels.map((label, port) => (
        <div key={port} className={label ? styles.port : undefined}>
          <span className="truncate" title={label}>
            {label}
          </span>
          <Handle id={String(port)} type={type} position={side} className={styles.handle} />
        </div>
      ))}
    </div>
  );
}

/** React Flow measures ports when a node's size changes, which a new port need not do. */
function useRemeasure(nodeId: string, portsKey: string): void {
  const update = useUpdateNodeInternals();
  const measured = useRef(portsKey);
  useEffect(() => {
    if (measured.current !== portsKey) update(nodeId);
    measured.current = portsKey;
  }, [nodeId, portsKey, update]);
}

const GemCard = memo(function GemCard({ nodeId, gem }: { readonly nodeId: string; readonly gem: Gem }): ReactElement {
  const isBlocked = usePreview((state) => state.analysis.gems.get(gem.id)?.status === 'blocked');
  const ports = portsOf(gem);
  const summary = describeGem(gem) || gem.type;
  useRemeasure(nodeId, JSON.stringify(ports));
  return (
    <div
      id={nodeId}
      role="group"
      aria-label={`${gem.id}, ${gem.type}`}
      className={classNames(styles.gem, (gem.disabled || isBlocked) && styles.idle)}
      style={gemSize(gem)}
    >
      <div className={styles.head}>
        <GemIcon type={gem.type} isIdle={gem.disabled} />
        <div className={styles.text} title={`${gem.id} (${gem.type})\n${summary}`}>
          <div className={classNames(styles.name, 'truncate')}>{gem.id}</div>
          <div className={classNames(styles.summary, 'truncate')}>{summary}</div>
        </div>
      </div>
      <div className={styles.marks}>
        {gem.disabled && <Badge>Off</Badge>}
        {isBlocked && !gem.disabled && (
          <Badge title="For a file to be read, or for a broken gem above it">Waiting</Badge>
        )}
        <ProblemMark gemId={gem.id} />
      </div>
      <div className={styles.ports}>
        <PortList type="target" labels={ports.inputs} />
        <PortList type="source" labels={ports.outputs} />
      </div>
    </div>
  );
});

/** React Flow renders this at every step of a drag. The card inside takes no position, so it stays as it is. */
export function GemNode({ id, data }: NodeProps<GemNodeType>): ReactElement {
  return <GemCard nodeId={id} gem={data.gem} />;
}

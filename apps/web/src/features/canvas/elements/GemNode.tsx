import { describeGem, type Gem } from '@gemline/gems';
import { Handle, Position, useUpdateNodeInternals, type HandleType, type NodeProps } from '@xyflow/react';
import { memo, useEffect, useRef, type ReactElement } from 'react';
import { GemIcon } from '../../../ui/GemIcon';
import { usePreview } from '../../../state/preview/store';
import { Badge, classNames } from '../../../ui';
import type { GemNodeType } from '../../../state/canvas/flow-elements';
import { gemSize, portsOf } from '../../../state/canvas/ports';
import styles from './GemNode.module.css';
import { ProblemMark } from './ProblemMark';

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

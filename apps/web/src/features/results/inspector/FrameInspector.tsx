import { counted } from '@gemline/gems';
import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { classNames, IconButton, Keys, Select } from '../../../ui';
import type { Inspection, Page, WindowChoice, WindowSummary } from '../../../workers/protocol/page';
import { sizeOf } from '../view/cursor';
import { hasTies } from './frame-parts';
import styles from './FrameInspector.module.css';
import { PartitionName } from './PartitionName';
import { PartitionTrack } from './PartitionTrack';

interface FrameInspectorProps {
  readonly page: Page;
  readonly window: WindowSummary;
  readonly inspection: Inspection;
  onChoose(window: WindowChoice | undefined): void;
}

function LegendEntry({
  part,
  children,
}: {
  readonly part: 'Partition' | 'Frame' | 'Peers' | 'Picked';
  readonly children: ReactNode;
}): ReactElement {
  return (
    <li className={styles.entry}>
      <span className={classNames(styles.swatch, styles[part.toLowerCase()])} />
      <b>{part}</b> <span className="truncate">{children}</span>
    </li>
  );
}

/** Says what the lit rows of the grid mean. A strip under the grid, or a card beside it where there is room. */
export function FrameInspector({ page, window, inspection, onChoose }: FrameInspectorProps): ReactElement {
  const { partition, frame, peers, picked, position } = inspection;
  const rowNumber = (at: number): string => (at - partition.start + 1).toLocaleString('en-US');
  return (
    <section aria-label="Frame inspector" className={styles.inspector}>
      <header className={styles.heading}>
        <p className={classNames(styles.result, 'truncate')}>
          {window.column} = <b>{inspection.value ?? 'null'}</b>
        </p>
        <p className="truncate">
          <PartitionName keys={inspection.keys} /> · row {rowNumber(position)}
        </p>
      </header>
      <div className={styles.calculation}>
        {window.calls.length > 1 && (
          <Select
            size="sm"
            mono
            aria-label="Window call"
            className={styles.calls}
            value={String(window.call)}
            options={window.calls.map((label, call) => ({ value: String(call), label }))}
            onChange={(call) => onChoose({ column: window.column, call: Number(call) })}
          />
        )}
        <p role="status" className={styles.explanation} title={window.sql}>
          {inspection.explanation}
        </p>
      </div>
      <div className={styles.track}>
        <PartitionTrack inspection={inspection} showsPeers={hasTies(page)} />
      </div>
      <ul aria-label="Legend" className={styles.legend}>
        <LegendEntry part="Partition">{counted(sizeOf(partition), 'row')}</LegendEntry>
        <LegendEntry part="Frame">{sizeOf(frame) > 0 ? counted(sizeOf(frame), 'row') : 'empty'}</LegendEntry>
        {window.orderColumns.length > 0 && (
          <LegendEntry part="Peers">{hasTies(page) ? `${counted(sizeOf(peers), 'row')} tie` : 'none'}</LegendEntry>
        )}
        {picked !== undefined && <LegendEntry part="Picked">row {rowNumber(picked)}</LegendEntry>}
      </ul>
      <code className={styles.sql}>{window.sql}</code>
      <p className={styles.keys}>
        <Keys shortcut="↑+↓" /> slide
      </p>
      <IconButton
        size="sm"
        icon={X}
        label="Close the inspector"
        shortcut="Esc"
        className={styles.close}
        onClick={() => onChoose(undefined)}
      />
    </section>
  );
}

import { counted } from '@gemline/gems';
import type { ReactElement } from 'react';
import type { GroupLine } from '../../../workers/protocol/page';
import { PartitionName } from '../inspector/PartitionName';
import { contains, sizeOf } from '../view/ranges';
import styles from './DataGrid.module.css';
import type { RowProps } from './DataRow';

export function GroupRow({ grid: { page }, index, top, line }: RowProps<GroupLine>): ReactElement {
  const isInspected = page.inspection && contains(line.positions, page.inspection.position);
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      className={styles.group}
      style={{ top }}
      data-partition={isInspected || undefined}
    >
      <div role="rowheader" aria-colindex={1} aria-colspan={page.columns.length + 1} className={styles.groupLabel}>
        <PartitionName keys={line.keys} />{' '}
        <span className={styles.groupSize}>{counted(sizeOf(line.positions), 'row')}</span>
      </div>
    </div>
  );
}

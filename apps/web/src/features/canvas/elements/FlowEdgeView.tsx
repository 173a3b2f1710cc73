import { counted } from '@gemline/gems';
import { BaseEdge, getBezierPath, type EdgeProps } from '@xyflow/react';
import type { ReactElement } from 'react';
import { useCanvas, usePreview, type FlowEdge } from '../../../state';
import { classNames } from '../../../ui';
import styles from './FlowEdgeView.module.css';

/** A longer count does not fit between two gems. */
const EXACT_BELOW = 10_000;
const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

export function FlowEdgeView({ id, data, ...ends }: EdgeProps<FlowEdge>): ReactElement {
  const { from } = data.connection;
  const rowCount = usePreview((state) => state.rowCounts.get(from));
  const isSampled = usePreview((state) => state.outputs.get(from)?.sampled);
  const isDropTarget = useCanvas((state) => state.dropEdge?.id === id);
  const [path, x, y] = getBezierPath(ends);
  return (
    <>
      <BaseEdge
        path={path}
        interactionWidth={28}
        className={classNames(styles.path, isDropTarget && styles.dropTarget)}
      />
      {rowCount !== undefined && (
        <text className={styles.count} x={x} y={y - 8}>
          <title>{counted(rowCount, 'row')}</title>
          <tspan>{rowCount < EXACT_BELOW ? rowCount.toLocaleString('en-US') : COMPACT.format(rowCount)}</tspan>
          <tspan className={styles.unit}>{rowCount === 1 ? ' row' : ' rows'}</tspan>
          {isSampled && (
            <tspan x={x} y={y} dy="1.35em">
              sample
            </tspan>
          )}
        </text>
      )}
    </>
  );
}

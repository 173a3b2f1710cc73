import type { ReactNode } from 'react';
import type { GridColumn } from '../../preview/protocol/page';
import styles from './DataGrid.module.css';

interface CellTextProps {
  readonly column: GridColumn;
  /** Undefined while it is on its way from the worker. */
  readonly text: string | null | undefined;
  readonly find?: string;
}

export function CellText({ column, text, find }: CellTextProps): ReactNode {
  if (column.unavailable !== undefined) return <span className={styles.absent}>not previewed</span>;
  if (text === null) return <span className={styles.absent}>null</span>;
  if (text === undefined) return null;
  const line = text.replace(/\r\n|[\r\n]/g, '↵');
  const start = find ? line.toLowerCase().indexOf(find.toLowerCase()) : -1;
  if (!find || start < 0) return line;
  return (
    <>
      {line.slice(0, start)}
      <mark className={styles.match}>{line.slice(start, start + find.length)}</mark>
      {line.slice(start + find.length)}
    </>
  );
}

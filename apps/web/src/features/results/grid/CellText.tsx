import type { ReactNode } from 'react';
import { findPattern } from '../../../workers/protocol/find-pattern';
import type { GridColumn } from '../../../workers/protocol/page';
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
  const match = find ? findPattern(find).exec(line) : null;
  if (!match) return line;
  return (
    <>
      {line.slice(0, match.index)}
      <mark className={styles.match}>{match[0]}</mark>
      {line.slice(match.index + match[0].length)}
    </>
  );
}

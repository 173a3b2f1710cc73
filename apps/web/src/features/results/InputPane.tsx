import { counted } from '@gemline/gems';
import { useState, type ReactElement } from 'react';
import { Select } from '../../ui';
import { ColumnsMenu } from './columns/ColumnsMenu';
import styles from './ResultsPanel.module.css';
import { useTableView } from './view/use-table-view';
import { ViewGrid } from './ViewGrid';

/** What arrives at one of a gem's ports. */
export function InputPane({ refs }: { readonly refs: readonly string[] }): ReactElement {
  const [chosen, setChosen] = useState<string>();
  const ref = refs.find((candidate) => candidate === chosen) ?? refs[0];
  const view = useTableView(ref, true);
  return (
    <div className={styles.input}>
      <ViewGrid label={`Input from ${ref}`} view={view} />
      <div className={styles.footer}>
        <span>Input from</span>
        {refs.length > 1 ? (
          <Select size="sm" aria-label="Input" value={ref} options={refs} onChange={setChosen} />
        ) : (
          <b className="truncate">{ref}</b>
        )}
        <span className={styles.grow}>{view.page && counted(view.page.rowCount, 'row')}</span>
        <ColumnsMenu view={view} label="Input columns" />
      </div>
    </div>
  );
}

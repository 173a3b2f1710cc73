import { counted } from '@gemline/gems';
import { FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { SAMPLE_SIZES } from '../../preview/sample-size';
import { usePreview } from '../../preview/store';
import { Button, IconButton, Menu } from '../../ui';
import styles from './toolbar.module.css';

/** Chooses how much of each source is read. It stands out when the rows on show come from a sample. */
export function SampleMenu({ sampled }: { readonly sampled: boolean }): ReactElement {
  const sampleRows = usePreview((state) => state.sampleRows);
  const items = SAMPLE_SIZES.map((size) => ({
    label: `Read up to ${counted(size, 'row')} of each source`,
    checked: size === sampleRows,
    onSelect: () => usePreview.getState().setSampleRows(size),
  }));
  const trigger = sampled ? (
    <Button size="sm" variant="ghost" icon={FlaskConical} className={styles.sampled} aria-label="Sample size">
      Sample
    </Button>
  ) : (
    <IconButton size="sm" icon={FlaskConical} label="Sample size" />
  );
  return <Menu align="start" trigger={trigger} items={items} />;
}

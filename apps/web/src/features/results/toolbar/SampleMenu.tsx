import { counted } from '@gemline/gems';
import { FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { previewOf, SAMPLE_SIZES, useEditorInstance, usePreview } from '../../../state';
import { Button, IconButton, Menu } from '../../../ui';
import styles from './toolbar.module.css';

const TRIGGERS = {
  icon: <IconButton size="sm" icon={FlaskConical} label="Sample size" />,
  button: <Button icon={FlaskConical}>Sample size</Button>,
  /** For rows that come from a sample. */
  warning: (
    <Button size="sm" variant="ghost" icon={FlaskConical} className={styles.sampled} aria-label="Sample size">
      Sample
    </Button>
  ),
};

/** Chooses how much of each source is read. */
export function SampleMenu({ look }: { readonly look: keyof typeof TRIGGERS }): ReactElement {
  const editor = useEditorInstance();
  const sampleRows = usePreview((state) => state.sampleRows);
  const items = SAMPLE_SIZES.map((size) => ({
    label: `Read up to ${counted(size, 'row')} of each source`,
    checked: size === sampleRows,
    onSelect: () => previewOf(editor).getState().setSampleRows(size),
  }));
  return <Menu align="start" trigger={TRIGGERS[look]} items={items} />;
}

import { Settings2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useEditor } from '../../../state/document/provider';
import { Field, IconTile, TextArea } from '../../../ui';
import { PipelineSettings } from './lazy-parts';
import styles from './SidePanel.module.css';

export function PipelinePanel(): ReactElement {
  const description = useEditor((state) => state.pipeline.description ?? '');
  const edit = useEditor((state) => state.edit);
  const describe = (text: string): void =>
    edit((pipeline) => ({ ...pipeline, description: text || undefined }), { coalesce: 'description' });
  return (
    <>
      <div className={styles.heading}>
        <IconTile icon={Settings2} />
        <div>
          <h2>Pipeline settings</h2>
          <p>Select a gem to configure it.</p>
        </div>
      </div>
      <div className={styles.description}>
        <Field label="Description">
          <TextArea placeholder="What this pipeline is for" value={description} onChange={describe} />
        </Field>
      </div>
      <PipelineSettings />
    </>
  );
}

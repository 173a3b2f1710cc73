import { FileUp, Plus, Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import { COMMANDS } from '../../state/actions/commands';
import { addFiles } from '../../state/actions/importing';
import { Button, EmptyState, FileButton } from '../../ui';
import styles from './Canvas.module.css';

export function EmptyCanvas(): ReactElement {
  const actions = (
    <>
      <FileButton
        variant="primary"
        icon={FileUp}
        onFiles={(files) => addFiles(files.map((file) => ({ name: file.name, files: [file] })))}
      >
        Add a data file
      </FileButton>
      <Button icon={Plus} onClick={() => COMMANDS.addGem.run()}>
        Add a gem
      </Button>
    </>
  );
  return (
    <div className={styles.empty}>
      <EmptyState icon={Workflow} tone="accent" title="Start with some data" actions={actions}>
        Drop a file here, paste cells from a spreadsheet, or drag a Source from the palette.
      </EmptyState>
    </div>
  );
}

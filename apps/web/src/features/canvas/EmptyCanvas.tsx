import { FileUp, Plus, Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import { addFiles, COMMANDS, useEditorInstance } from '../../state';
import { Button, EmptyState, FileButton } from '../../ui';
import styles from './Canvas.module.css';

export function EmptyCanvas(): ReactElement {
  const editor = useEditorInstance();
  const actions = (
    <>
      <FileButton
        variant="primary"
        icon={FileUp}
        onFiles={(files) =>
          addFiles(
            editor,
            files.map((file) => ({ name: file.name, files: [file] })),
          )
        }
      >
        Add a data file
      </FileButton>
      <Button icon={Plus} onClick={() => COMMANDS.addGem.run(editor)}>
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

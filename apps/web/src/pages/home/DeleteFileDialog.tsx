import type { PipelineSummary } from '@gemline/api';
import { counted } from '@gemline/gems';
import type { ReactElement } from 'react';
import { filesApi } from '../../api/files';
import { pipelineTitle } from '../../ui/page/pipeline-title';
import { Notice, toastError } from '../../ui';
import { DeleteDialog } from './DeleteDialog';
import styles from './DeleteFileDialog.module.css';

export interface FileInUse {
  readonly path: string;
  readonly usedBy: readonly PipelineSummary[];
}

interface DeleteFileDialogProps extends FileInUse {
  onDeleted(): void;
  onClose(): void;
}

export function DeleteFileDialog({ path, usedBy, onDeleted, onClose }: DeleteFileDialogProps): ReactElement {
  const isUsed = usedBy.length > 0;
  return (
    <DeleteDialog
      title={`Delete ${path}?`}
      description="Data files do not go to the trash. This cannot be undone."
      confirmLabel={isUsed ? 'Delete anyway' : 'Delete'}
      onConfirm={() => filesApi.delete(path, isUsed).then(onDeleted, toastError)}
      onClose={onClose}
    >
      {isUsed && (
        <Notice tone="warning">
          <strong>It is read by {counted(usedBy.length, 'pipeline')}, which will stop working:</strong>
          <ul className={styles.readers}>
            {usedBy.map((reader) => (
              <li key={reader.id}>
                {pipelineTitle(reader)} {reader.deletedAt && '(in the trash)'}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </DeleteDialog>
  );
}

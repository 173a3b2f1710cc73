import type { DataFile, PipelineSummary } from '@gemline/api';
import { counted } from '@gemline/gems';
import { Download, FileSpreadsheet, Folder, Trash2, Upload } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { filesApi } from '../../api/files';
import { useFetched } from '../../api/use-fetched';
import { trackUpload, uploadFile } from '../../state/uploads/store';
import { downloadUrl, EmptyState, FileButton, formatBytes, IconButton, Notice, toastError } from '../../ui';
import { pipelineTitle } from '../../ui/page/router';
import { DeleteDialog } from './DeleteDialog';
import styles from './DeleteFileDialog.module.css';
import { Listing, Row, ViewHeader } from './listing';

interface FileInUse {
  readonly path: string;
  readonly usedBy: readonly PipelineSummary[];
}

interface DeleteFileDialogProps extends FileInUse {
  onDeleted(): void;
  onClose(): void;
}

function DeleteFileDialog({ path, usedBy, onDeleted, onClose }: DeleteFileDialogProps): ReactElement {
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

export function FilesView(): ReactElement {
  const listing = useFetched(filesApi.list);
  const [doomed, setDoomed] = useState<FileInUse>();
  const askToDelete = (path: string): Promise<void> =>
    filesApi.usedBy(path).then((usedBy) => setDoomed({ path, usedBy }), toastError);
  const upload = async (files: File[]): Promise<void> => {
    for (const file of files) {
      await trackUpload(file.name, (transfer) => uploadFile(file, transfer));
      listing.reload();
    }
  };
  const row = ({ path, kind, size, modifiedAt }: DataFile): ReactElement => (
    <Row
      key={path}
      icon={kind === 'folder' ? Folder : FileSpreadsheet}
      tone="success"
      title={path}
      size={formatBytes(size)}
      time={{ verb: 'Changed', at: modifiedAt }}
    >
      <IconButton
        icon={Download}
        label={`Download ${path}`}
        disabled={kind === 'folder'}
        title={kind === 'folder' ? 'A folder cannot be downloaded. It is in the workspace on the server.' : undefined}
        onClick={() => downloadUrl(filesApi.downloadUrl(path), path.split('/').at(-1))}
      />
      <IconButton icon={Trash2} label={`Delete ${path}`} onClick={() => askToDelete(path)} />
    </Row>
  );
  const empty = (
    <EmptyState icon={FileSpreadsheet} title="No data files yet">
      Upload CSV, JSON, Parquet or Excel files here, or drop them on a pipeline’s canvas.
    </EmptyState>
  );
  return (
    <>
      <ViewHeader title="Data files" description="What Sources read, and what runs have written, in this workspace.">
        <FileButton variant="primary" icon={Upload} onFiles={upload}>
          Upload
        </FileButton>
      </ViewHeader>
      {listing.data?.truncated && <Notice tone="info">The workspace holds more files than are listed here.</Notice>}
      <Listing label="Data files" fetched={listing} rows={({ files }) => files.map(row)} empty={empty} />
      {doomed && <DeleteFileDialog {...doomed} onDeleted={listing.reload} onClose={() => setDoomed(undefined)} />}
    </>
  );
}

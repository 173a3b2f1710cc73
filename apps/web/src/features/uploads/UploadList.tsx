import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton, ProgressBar } from '../../ui';
import { useUploads } from '../../state/uploads/store';
import styles from './UploadList.module.css';

export function UploadList(): ReactElement | null {
  const uploads = useUploads();
  if (uploads.length === 0) return null;
  return (
    <section className={styles.uploads} aria-label="Uploads" data-over-dialogs>
      {uploads.map(({ id, name, fraction, cancel }) => (
        <div key={id}>
          <div className={styles.heading}>
            <span className="truncate">{name}</span>
            <span className={styles.percent}>{fraction < 1 ? `${Math.round(fraction * 100)}%` : 'Reading…'}</span>
            <IconButton icon={X} size="sm" label={`Cancel the upload of ${name}`} onClick={cancel} />
          </div>
          <ProgressBar label={`Uploading ${name}`} fraction={fraction} />
        </div>
      ))}
    </section>
  );
}

import { LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import styles from './Progress.module.css';

export function Spinner({ size = 14 }: { readonly size?: number }): ReactElement {
  return <LoaderCircle size={size} className={styles.spinner} aria-hidden />;
}

/** Fills its box while something loads. It appears late, so that a quick load shows nothing. */
export function Loading({ label }: { readonly label: string }): ReactElement {
  return (
    <div className={styles.loading} role="status" aria-label={label}>
      <Spinner size={20} />
    </div>
  );
}

/** `fraction` runs from 0 to 1. */
export function ProgressBar({ label, fraction }: { readonly label: string; readonly fraction: number }): ReactElement {
  const percent = Math.round(fraction * 100);
  return (
    <div className={styles.track} role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div className={styles.fill} style={{ width: `${percent}%` }} />
    </div>
  );
}

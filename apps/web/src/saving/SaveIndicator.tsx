import { CloudAlert, CloudCheck, CloudOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { classNames, Spinner } from '../ui';
import styles from './saving.module.css';
import { useSaving } from './session';

export function SaveIndicator(): ReactElement {
  const kind = useSaving((state) => state.status.kind);
  const isStuck = kind !== 'saved' && kind !== 'saving';
  const Icon = kind === 'saved' ? CloudCheck : kind === 'offline' ? CloudOff : CloudAlert;
  return (
    // It changes with every edit, which is too often to announce. A failure has a banner that is.
    <span
      role="status"
      aria-live="off"
      aria-label="Save state"
      className={classNames(styles.indicator, isStuck && styles.stuck)}
    >
      {kind === 'saving' ? <Spinner /> : <Icon size={14} aria-hidden />}
      {isStuck ? 'Not saved' : kind === 'saved' ? 'Saved' : 'Saving…'}
    </span>
  );
}

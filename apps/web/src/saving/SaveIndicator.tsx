import { Check, CircleAlert, CloudOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { classNames, Spinner } from '../ui';
import type { SaveStatus } from './autosave';
import styles from './saving.module.css';
import { useSaving } from './session';

interface Look {
  readonly label: string;
  readonly icon: ReactElement;
  readonly isStuck?: boolean;
}

const NOT_SAVED: Look = { label: 'Not saved', icon: <CircleAlert size={14} aria-hidden />, isStuck: true };

const LOOKS: Partial<Record<SaveStatus['kind'], Look>> = {
  saved: { label: 'Saved', icon: <Check size={14} aria-hidden /> },
  saving: { label: 'Saving…', icon: <Spinner /> },
  offline: { label: 'Offline', icon: <CloudOff size={14} aria-hidden />, isStuck: true },
};

export function SaveIndicator(): ReactElement {
  const { label, icon, isStuck } = useSaving((state) => LOOKS[state.status.kind] ?? NOT_SAVED);
  return (
    // It changes with every edit, which is too often to announce. A failure has a banner that is.
    <span
      role="status"
      aria-live="off"
      aria-label="Save state"
      className={classNames(styles.indicator, isStuck && styles.stuck)}
    >
      {icon}
      {label}
    </span>
  );
}

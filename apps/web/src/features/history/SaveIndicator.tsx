import { Check, CircleAlert, CloudOff, CloudUpload, Pencil, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { useSaving, type SaveStatus } from '../../state';
import { classNames } from '../../ui';
import { useHasUnsavedText } from '../../ui/unsaved-text';
import styles from './saving.module.css';

interface Look {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly isStuck?: boolean;
}

const NOT_SAVED: Look = { label: 'Not saved', icon: CircleAlert, isStuck: true };
const HELD_BACK: Look = { label: 'Not saved yet', icon: Pencil };

const LOOKS: Partial<Record<SaveStatus['kind'], Look>> = {
  saved: { label: 'Saved', icon: Check },
  // A spinner would repaint the page at every frame for as long as the user types.
  saving: { label: 'Saving…', icon: CloudUpload },
  offline: { label: 'Offline', icon: CloudOff, isStuck: true },
};

export function SaveIndicator(): ReactElement {
  const kind = useSaving((state) => state.status.kind);
  const isHeldBack = useHasUnsavedText() && kind === 'saved';
  const { label, icon: Icon, isStuck } = isHeldBack ? HELD_BACK : (LOOKS[kind] ?? NOT_SAVED);
  return (
    // It changes with every edit, which is too often to announce. A failure has a banner that is.
    <span
      role="status"
      aria-live="off"
      aria-label="Save state"
      className={classNames(styles.indicator, isStuck && styles.stuck)}
    >
      <Icon size={14} aria-hidden />
      {label}
    </span>
  );
}

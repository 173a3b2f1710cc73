import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import styles from './EmptyState.module.css';
import { IconTile } from './IconTile';
import type { Tone } from './status';

interface EmptyStateProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly tone?: Tone;
  /** Buttons for what to do next. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/** Centres itself in the room that it is given. */
export function EmptyState({ icon, title, tone = 'neutral', actions, children }: EmptyStateProps): ReactElement {
  return (
    <div className={styles.empty} role={tone === 'error' ? 'alert' : undefined}>
      <IconTile icon={icon} tone={tone} size={38} />
      <p className={styles.title}>{title}</p>
      {children && <div className={styles.text}>{children}</div>}
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}

import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './EmptyState.module.css';
import type { Tone } from './status';
import tones from './tones.module.css';

interface EmptyStateProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly tone?: Tone;
  /** Buttons for what to do next. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/** Centres itself in the room that it is given. */
export function EmptyState({ icon: Icon, title, tone = 'neutral', actions, children }: EmptyStateProps): ReactElement {
  return (
    <div className={styles.empty} role={tone === 'error' ? 'alert' : undefined}>
      <span className={classNames(styles.icon, tones[tone])}>
        <Icon size={18} aria-hidden />
      </span>
      <p className={styles.title}>{title}</p>
      {children && <div className={styles.text}>{children}</div>}
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}

import { CircleCheck, CircleX, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './status.module.css';
import tones from './tones.module.css';

/** A diagnostic's severity is a tone. */
export type Tone = 'neutral' | 'accent' | 'error' | 'warning' | 'info' | 'success';

const TONE_ICONS: Readonly<Record<Tone, LucideIcon>> = {
  neutral: Info,
  accent: Info,
  error: CircleX,
  warning: TriangleAlert,
  info: Info,
  success: CircleCheck,
};

export function ToneIcon({ tone, size = 14 }: { readonly tone: Tone; readonly size?: number }): ReactElement {
  const Icon = TONE_ICONS[tone];
  return <Icon size={size} className={classNames(styles.icon, tones[tone])} aria-hidden />;
}

export function Badge({
  tone = 'neutral',
  className,
  ...rest
}: ComponentProps<'span'> & { readonly tone?: Tone }): ReactElement {
  return <span className={classNames(styles.badge, tones[tone], className)} {...rest} />;
}

interface NoticeProps extends ComponentProps<'div'> {
  readonly tone: Tone;
  /** Small buttons. They follow the text, or go below it where it is narrow. */
  readonly actions?: ReactNode;
}

export function Notice({ tone, actions, className, children, ...rest }: NoticeProps): ReactElement {
  return (
    <div className={classNames(styles.notice, tones[tone], className)} {...rest}>
      <ToneIcon tone={tone} />
      <div className={styles.content}>
        <div className={styles.message}>{children}</div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
    </div>
  );
}

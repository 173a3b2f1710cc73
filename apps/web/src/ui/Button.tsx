import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import styles from './Button.module.css';
import { classNames } from './class-names';
import { Spinner } from './Progress';
import { Tooltip } from './Tooltip';

export interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  readonly size?: 'sm' | 'md';
  readonly icon?: LucideIcon;
  /** Shows a spinner in the icon's place. */
  readonly busy?: boolean;
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = 'secondary', size = 'md', icon: Icon, busy, className, children, ...rest } = props;
  return (
    <button type="button" className={classNames(styles.button, styles[variant], styles[size], className)} {...rest}>
      {busy ? <Spinner /> : Icon && <Icon size={size === 'sm' ? 14 : 15} aria-hidden />}
      {children}
    </button>
  );
}

export interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  readonly icon: LucideIcon;
  /** Its accessible name and its tooltip. */
  readonly label: string;
  readonly shortcut?: string;
}

export function IconButton({ label, shortcut, className, ...rest }: IconButtonProps): ReactElement {
  return (
    <Tooltip content={label} shortcut={shortcut}>
      <Button variant="ghost" aria-label={label} className={classNames(styles.square, className)} {...rest} />
    </Tooltip>
  );
}

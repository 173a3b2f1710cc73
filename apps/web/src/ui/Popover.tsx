import { Popover as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './popup.module.css';

interface PopoverProps {
  readonly trigger: ReactElement;
  /** The accessible name of what opens. */
  readonly label: string;
  readonly open?: boolean;
  readonly align?: 'start' | 'center' | 'end';
  readonly className?: string;
  readonly children: ReactNode;
  onOpenChange?(open: boolean): void;
}

export function Popover({ trigger, label, align = 'start', className, children, ...root }: PopoverProps): ReactElement {
  return (
    <Radix.Root {...root}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          className={classNames(styles.popover, className)}
          align={align}
          sideOffset={6}
          collisionPadding={8}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

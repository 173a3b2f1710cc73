import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { Button } from './Button';
import { classNames } from './class-names';
import styles from './Dialog.module.css';

interface DialogProps {
  readonly title: string;
  readonly description?: ReactNode;
  /** 440, 620 or 900 pixels wide. */
  readonly size?: 'sm' | 'md' | 'lg';
  /** Buttons, the main one last. */
  readonly footer?: ReactNode;
  readonly children?: ReactNode;
  onClose(): void;
}

/** A modal dialog, open for as long as it is mounted. Focus starts at its first control, and returns to where it was. */
export function Dialog({ title, description, size = 'sm', footer, children, onClose }: DialogProps): ReactElement {
  const opener = useRef<Element | null>(null);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={styles.overlay} />
        <Radix.Content
          className={classNames(styles.dialog, styles[size])}
          {...(!description && { 'aria-describedby': undefined })}
          onOpenAutoFocus={() => (opener.current = document.activeElement)}
          onInteractOutside={(event) => {
            // Toasts and uploads lie over a dialog, and a click on one is not meant to close it.
            if (event.target instanceof Element && event.target.closest('[data-over-dialogs]')) event.preventDefault();
          }}
          onCloseAutoFocus={() => {
            const isFocusLost = document.activeElement === document.body;
            if (isFocusLost && opener.current instanceof HTMLElement) opener.current.focus();
          }}
        >
          <div className={styles.header}>
            <Radix.Title className={styles.title}>{title}</Radix.Title>
            {description && <Radix.Description className={styles.description}>{description}</Radix.Description>}
          </div>
          {children && <div className={styles.body}>{children}</div>}
          {footer && <div className={styles.footer}>{footer}</div>}
          <Radix.Close asChild>
            <Button variant="ghost" size="sm" icon={X} aria-label="Close" className={styles.close} />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

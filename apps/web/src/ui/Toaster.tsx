import { X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { Button } from './Button';
import { ToneIcon } from './status';
import styles from './Toaster.module.css';
import { dismissToast, useToasts, type Toast } from './toasts';

const BRIEF_MS = 4_000;
const LONG_MS = 12_000;
const READING_MS_PER_CHARACTER = 70;

function ToastCard({ id, message, tone = 'success', action }: Toast): ReactElement {
  const [isHeld, setHeld] = useState(false);
  const duration = Math.max(tone === 'error' || action ? LONG_MS : BRIEF_MS, message.length * READING_MS_PER_CHARACTER);
  useEffect(() => {
    if (isHeld) return undefined;
    const timer = setTimeout(dismissToast, duration, id);
    return () => clearTimeout(timer);
  }, [id, duration, isHeld]);
  return (
    <div
      className={styles.toast}
      data-over-dialogs
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      <ToneIcon tone={tone} size={16} />
      <span className={styles.message}>{message}</span>
      {action && (
        <Button
          size="sm"
          onClick={() => {
            dismissToast(id);
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <Button variant="ghost" size="sm" icon={X} aria-label="Dismiss" onClick={() => dismissToast(id)} />
    </div>
  );
}

export function Toaster(): ReactElement {
  return (
    <section className={styles.toaster} aria-label="Notifications" aria-live="polite">
      {useToasts().map((shown) => (
        <ToastCard key={shown.id} {...shown} />
      ))}
    </section>
  );
}

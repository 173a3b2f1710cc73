import type { ReactElement, ReactNode } from 'react';
import styles from './fields.module.css';

interface Content {
  readonly children: ReactNode;
}

/** A form's sections, one below the other. */
export function FormBody({ children }: Content): ReactElement {
  return <div className={styles.body}>{children}</div>;
}

export function Section({
  title,
  hint,
  children,
}: Content & { readonly title?: string; readonly hint?: ReactNode }): ReactElement {
  return (
    <div className={styles.section} role="group" aria-label={title}>
      {title && <div className={styles.title}>{title}</div>}
      {hint && <Hint>{hint}</Hint>}
      {children}
    </div>
  );
}

export function Hint({ children }: Content): ReactElement {
  return <p className={styles.hint}>{children}</p>;
}

/** Controls side by side. `widths` are CSS grid tracks, and equal by default. */
export function Columns({ widths, children }: Content & { readonly widths?: string }): ReactElement {
  return (
    <div className={styles.columns} style={{ gridTemplateColumns: widths }}>
      {children}
    </div>
  );
}

/** A control in a card, with a word to its left. The control has its own accessible name. */
export function Captioned({ caption, children }: Content & { readonly caption: string }): ReactElement {
  return (
    <div className={styles.captioned}>
      <span aria-hidden>{caption}</span>
      {children}
    </div>
  );
}

/** Small buttons in a line that wraps. */
export function Buttons({ children }: Content): ReactElement {
  return <div className={styles.buttons}>{children}</div>;
}

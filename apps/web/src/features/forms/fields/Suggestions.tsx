import type { ReactElement, ReactNode } from 'react';
import { classNames } from '../../../ui';
import styles from './fields.module.css';
import { Buttons } from './layout';

interface Suggestion {
  readonly label: string;
  /** Makes it a toggle. */
  readonly pressed?: boolean;
  onSelect(): void;
}

interface SuggestionsProps {
  readonly label: string;
  readonly items: readonly Suggestion[];
  /** For names and code. */
  readonly mono?: boolean;
  /** Shown after the choices. */
  readonly children?: ReactNode;
}

/** Choices that take one click. */
export function Suggestions({ label, items, mono, children }: SuggestionsProps): ReactElement {
  return (
    <div className={styles.suggestions} role="group" aria-label={label} hidden={items.length === 0}>
      <span aria-hidden>{label}</span>
      <Buttons>
        {items.map((item) => (
          <button
            key={item.label}
            type="button"
            className={classNames(styles.chip, mono && styles.mono, 'truncate')}
            aria-pressed={item.pressed}
            onClick={item.onSelect}
          >
            {item.label}
          </button>
        ))}
        {children}
      </Buttons>
    </div>
  );
}

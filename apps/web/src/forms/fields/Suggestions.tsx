import type { ReactElement } from 'react';
import { classNames } from '../../ui';
import styles from './fields.module.css';

export interface Suggestion {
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
}

/** Choices that take one click. */
export function Suggestions({ label, items, mono }: SuggestionsProps): ReactElement {
  return (
    <div className={styles.chips} role="group" aria-label={label}>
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
    </div>
  );
}

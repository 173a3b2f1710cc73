import { RadioGroup } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './ChoiceList.module.css';
import { classNames } from './class-names';

export interface Choice {
  readonly value: string;
  readonly title: ReactNode;
  readonly detail: ReactNode;
}

interface ChoiceListProps {
  readonly label: string;
  readonly items: readonly Choice[];
  readonly value: string;
  readonly className?: string;
  onChange(value: string): void;
}

/** A column of choices of two lines each, for the left side of a dialog. Its items have the role `radio`. */
export function ChoiceList({ label, items, value, className, onChange }: ChoiceListProps): ReactElement {
  return (
    <RadioGroup.Root
      aria-label={label}
      className={classNames(styles.list, className)}
      value={value}
      onValueChange={onChange}
    >
      {items.map((item) => (
        <RadioGroup.Item key={item.value} value={item.value} className={styles.item}>
          <span className={styles.title}>{item.title}</span> <span className={styles.detail}>{item.detail}</span>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

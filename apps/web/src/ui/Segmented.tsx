import { ToggleGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import { classNames } from './class-names';
import type { Option } from './inputs';
import styles from './Segmented.module.css';

interface SegmentedProps<Value extends string> {
  readonly label: string;
  readonly options: readonly Option<NoInfer<Value>>[];
  readonly value: Value;
  readonly size?: 'sm' | 'md';
  readonly onChange: NoInfer<(value: Value) => void>;
}

/** One choice among a few, side by side. Its items have the role `radio`. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): ReactElement {
  const { label, options, value, size, onChange } = props;
  return (
    <ToggleGroup.Root
      type="single"
      aria-label={label}
      className={classNames(styles.group, size === 'sm' && styles.sm)}
      value={value}
      onValueChange={(next) => next && onChange(next as Value)}
    >
      {options.map((option) => (
        <ToggleGroup.Item key={option.value} value={option.value} className={styles.item}>
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

import type { LucideIcon } from 'lucide-react';
import { Tabs as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './Tabs.module.css';

export interface Tab<Value extends string> {
  readonly value: Value;
  readonly label: string;
  readonly icon?: LucideIcon;
  /** Shown after the label, such as a Badge. */
  readonly badge?: ReactNode;
}

interface TabsProps<Value extends string> {
  readonly label: string;
  readonly tabs: readonly Tab<NoInfer<Value>>[];
  readonly value: Value;
  /** The chosen tab's content. Its box is a column that fills the height left, and scrolls. */
  readonly children: ReactNode;
  readonly onChange: NoInfer<(value: Value) => void>;
}

export function Tabs<Value extends string>(props: TabsProps<Value>): ReactElement {
  const { label, tabs, value, onChange, children } = props;
  return (
    <Radix.Root className={styles.tabs} value={value} onValueChange={(next) => onChange(next as Value)}>
      <div className={styles.bar}>
        <Radix.List className={styles.list} aria-label={label}>
          {tabs.map(({ icon: Icon, ...tab }) => (
            <Radix.Trigger key={tab.value} value={tab.value} className={styles.tab}>
              {Icon && <Icon size={14} aria-hidden />}
              {tab.label}
              {tab.badge}
            </Radix.Trigger>
          ))}
        </Radix.List>
      </div>
      <Radix.Content value={value} className={styles.content}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}

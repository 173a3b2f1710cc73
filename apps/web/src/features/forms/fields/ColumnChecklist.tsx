import { findField, typeName, type Schema } from '@gemline/expr';
import { sameName } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Checkbox } from '../../../ui';
import styles from './fields.module.css';
import { Hint } from './layout';

interface ColumnChecklistProps {
  readonly label: string;
  readonly schema: Schema;
  readonly value: readonly string[];
  onChange(names: string[]): void;
}

/** Picks any number of columns. A chosen one that the input lacks stays listed, so that it can be unticked. */
export function ColumnChecklist({ label, schema, value, onChange }: ColumnChecklistProps): ReactElement {
  // With no columns at all, the input is unknown and may well have them.
  const absence = schema.length > 0 ? 'missing' : '';
  const choices = [
    ...value.filter((name) => !findField(schema, name)).map((name) => ({ name, note: absence })),
    ...schema.map(({ name, type }) => ({ name, note: typeName(type) })),
  ];
  if (choices.length === 0) return <Hint>The columns appear here once the gem has a working input.</Hint>;
  return (
    <div className={styles.checklist} role="group" aria-label={label}>
      {choices.map(({ name, note }, index) => (
        <Checkbox
          key={index}
          aria-label={name}
          checked={value.some((chosen) => sameName(chosen, name))}
          onChange={(checked) =>
            onChange(checked ? [...value, name] : value.filter((chosen) => !sameName(chosen, name)))
          }
          label={
            <>
              <span className="truncate">{name}</span>
              <small className="truncate">{note}</small>
            </>
          }
        />
      ))}
    </div>
  );
}

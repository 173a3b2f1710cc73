import { findField, typeName, type Schema } from '@gemline/expr';
import { Search } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { Button, Checkbox, TextInput } from '../../../ui';
import styles from './fields.module.css';
import { Columns, Hint } from './layout';

const SEARCHED_FROM = 8;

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
  const [query, setQuery] = useState('');
  const lastClicked = useRef<string>(undefined);
  if (choices.length === 0) return <Hint>The columns appear here once the gem has a working input.</Hint>;

  const words = query.toLowerCase().split(/\s+/);
  const shown = choices.filter(({ name, note }) =>
    words.every((word) => `${name} ${note}`.toLowerCase().includes(word)),
  );
  const chosen = new Set(value.map((name) => name.toLowerCase()));
  const set = (names: readonly string[], isChosen: boolean): void => {
    const changed = new Set(names.map((name) => name.toLowerCase()));
    const added = names.filter((name) => isChosen && !chosen.has(name.toLowerCase()));
    onChange([...value.filter((name) => isChosen || !changed.has(name.toLowerCase())), ...added]);
  };
  const toggle = (index: number, isChosen: boolean, isRange: boolean): void => {
    const anchor = isRange ? shown.findIndex(({ name }) => name === lastClicked.current) : -1;
    const [first, last] = anchor < 0 ? [index, index] : [Math.min(anchor, index), Math.max(anchor, index)];
    lastClicked.current = shown[index].name;
    set(
      shown.slice(first, last + 1).map(({ name }) => name),
      isChosen,
    );
  };
  const isAllChosen = shown.every(({ name }) => chosen.has(name.toLowerCase()));
  return (
    <div className={styles.section} role="group" aria-label={label}>
      {choices.length > SEARCHED_FROM && (
        <Columns widths="1fr auto">
          <TextInput
            icon={Search}
            aria-label={`Search ${label.toLowerCase()}`}
            placeholder="Search by name or type"
            value={query}
            onChange={setQuery}
          />
          <Button
            disabled={shown.length === 0}
            onClick={() =>
              set(
                shown.map(({ name }) => name),
                !isAllChosen,
              )
            }
          >
            {isAllChosen ? 'Untick' : 'Tick'} all {shown.length}
          </Button>
        </Columns>
      )}
      <div className={styles.checklist} hidden={shown.length === 0}>
        {shown.map(({ name, note }, index) => (
          <Checkbox
            key={`${index} ${name}`}
            aria-label={name}
            checked={chosen.has(name.toLowerCase())}
            onChange={(checked, isShifted) => toggle(index, checked, isShifted)}
            label={
              <>
                <span className="truncate">{name}</span>
                <small className="truncate">{note}</small>
              </>
            }
          />
        ))}
      </div>
      {choices.length > SEARCHED_FROM && (
        <Hint>
          {value.length} of {choices.length} ticked. Shift and a click tick a range.
        </Hint>
      )}
    </div>
  );
}

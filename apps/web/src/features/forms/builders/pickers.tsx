import { sameName, typeName } from '@gemline/expr';
import { counted } from '@gemline/gems';
import { columnIn, EMPTY_PART, familyOf, readOperand, valueSql, type Shape } from '@gemline/gems/internal';
import type { FoundValues } from '@gemline/runtime/internal';
import { ChevronDown } from 'lucide-react';
import { useState, type ComponentProps, type ReactElement } from 'react';
import { useAnswer } from '../../../state/preview/use-answer';
import { classNames, Popover, searchItems, SearchList } from '../../../ui';
import styles from './builders.module.css';
import { useStable, useVocabulary } from './vocabulary';

/** A button that looks like a select, and opens a list to search. */
function PickerButton({
  text,
  placeholder,
  ...rest
}: ComponentProps<'button'> & { text: string; placeholder: string }): ReactElement {
  return (
    <button type="button" className={styles.picker} title={text} {...rest}>
      <span className={classNames('truncate', text === '' && styles.placeholder)}>{text || placeholder}</span>
      <ChevronDown size={14} aria-hidden />
    </button>
  );
}

export interface PartProps {
  readonly label: string;
  readonly sql: string;
  onChange(sql: string): void;
}

export function ColumnPicker({ label, sql, families, onChange }: PartProps & Pick<Shape, 'families'>): ReactElement {
  const { columns } = useVocabulary();
  const [query, setQuery] = useState<string>();
  const chosen = columns.find((column) => sameName(column.sql, sql) || sameName(column.label, columnIn(sql) ?? ''));
  const items = columns
    .filter(({ type }) => families?.includes(familyOf(type)) ?? true)
    .map((column) => ({
      value: column.sql,
      label: column.label,
      detail: typeName(column.type),
      onSelect() {
        setQuery(undefined);
        onChange(column.sql);
      },
    }));
  const text = chosen?.label ?? (sql === EMPTY_PART ? '' : sql);
  return (
    <Popover
      label={label}
      open={query !== undefined}
      onOpenChange={(isOpen) => setQuery(isOpen ? '' : undefined)}
      trigger={<PickerButton aria-label={`${label}: ${text || 'none'}`} text={text} placeholder="Choose a column" />}
    >
      <SearchList
        mono
        label="Search columns"
        query={query ?? ''}
        items={searchItems(items, query ?? '')}
        onQuery={setQuery}
      />
    </Popover>
  );
}

const VALUES_LISTED = 100;

/** The values that an expression has in the sample, the most frequent first. */
export function useValues(sql: string, search = '', limit = VALUES_LISTED): FoundValues | undefined {
  const { ref, probe } = useVocabulary();
  return useAnswer('values', ref, useStable({ ref, probe: probe(sql), search, limit })).answer;
}

interface ValuesPickerProps {
  readonly label: string;
  /** The expression whose values are offered. */
  readonly subject: string;
  readonly value: readonly string[];
  onChange(list: string[]): void;
}

function spelled(sql: string): string {
  const operand = readOperand(sql);
  return operand.kind === 'value' ? operand.text : sql;
}

function ValueChoices({ subject, value, onChange }: ValuesPickerProps): ReactElement {
  const family = useVocabulary().familyOf(subject);
  const [query, setQuery] = useState('');
  const found = useValues(subject, query);
  const counts = new Map(found?.values.map(({ text, count }) => [valueSql(text, family), count]));
  const listed = [...counts.keys(), ...value.filter((sql) => spelled(sql).toLowerCase().includes(query.toLowerCase()))];
  const offered = new Set(
    [...listed, query === '' ? undefined : valueSql(query, family)].filter((sql) => sql !== undefined),
  );
  const items = [...offered].map((sql) => ({
    // The list trims its items' values, and these may differ in their spaces alone.
    value: JSON.stringify(sql),
    label: spelled(sql) || '(empty text)',
    detail: counts.has(sql) ? counted(counts.get(sql) ?? 0, 'row') : 'not in the sample',
    isChosen: value.includes(sql),
    onSelect: () => onChange(value.includes(sql) ? value.filter((other) => other !== sql) : [...value, sql]),
  }));
  const footer =
    found &&
    found.distinctCount > found.values.length &&
    `The ${found.values.length} most frequent of ${counted(found.distinctCount, 'value')}.`;
  return (
    <SearchList
      mono
      label="Search or type a value"
      query={query}
      items={items}
      footer={() => footer}
      onQuery={setQuery}
    />
  );
}

/** Any number of values, picked from those in the data or typed. */
export function ValuesPicker(props: ValuesPickerProps): ReactElement {
  const value = props.value.filter((sql) => sql !== EMPTY_PART);
  const text = value.map(spelled).join(', ');
  const onChange = (list: string[]): void => props.onChange(list.length > 0 ? list : [EMPTY_PART]);
  return (
    <Popover
      label={props.label}
      trigger={
        <PickerButton aria-label={`${props.label}: ${text || 'none'}`} text={text} placeholder="Choose values" />
      }
    >
      <ValueChoices {...props} value={value} onChange={onChange} />
    </Popover>
  );
}

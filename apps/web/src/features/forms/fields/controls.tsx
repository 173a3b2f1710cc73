import { findField, typeName } from '@gemline/expr';
import type { Cell } from '@gemline/gems';
import { useId, useState, type ReactElement } from 'react';
import { Select, TextInput } from '../../../ui';
import { useUnsavedText } from '../../../ui/unsaved-text';
import type { Binding } from './binding';
import { useColumnsAt, useControlMarks } from './form-context';

export interface ControlProps<Value> extends Binding<Value> {
  /** Its accessible name. Leave it out inside a ConfigField. */
  readonly label?: string;
  readonly placeholder?: string;
}

const COMMON_TYPES = ['string', 'int', 'bigint', 'double', 'decimal(18,2)', 'boolean', 'date', 'timestamp'];

export function TextControl({ path, label, ...rest }: ControlProps<string>): ReactElement {
  return <TextInput mono aria-label={label} {...useControlMarks(path)} {...rest} />;
}

/** Free text with suggestions. */
export function SuggestingControl({
  path,
  label,
  options,
  ...rest
}: ControlProps<string> & { readonly options: readonly string[] }): ReactElement {
  const id = useId();
  return (
    <>
      <TextInput mono list={id} title={rest.value} aria-label={label} {...useControlMarks(path)} {...rest} />
      <datalist id={id}>
        {options.map((option) => (
          <option key={option} value={option} />
        ))}
      </datalist>
    </>
  );
}

/** A type, as Spark spells it. */
export function TypeControl(props: ControlProps<string>): ReactElement {
  return <SuggestingControl options={COMMON_TYPES} {...props} />;
}

/** Keeps what is typed, such as "0." or nothing, until it is a number. Undefined stands for an empty field. */
export function NumberControl({
  path,
  label,
  value,
  onChange,
  ...rest
}: ControlProps<number | undefined>): ReactElement {
  const [draft, setDraft] = useState<{ text: string; for: number | undefined }>();
  const type = (text: string): void => {
    const number = text.trim() === '' ? undefined : Number(text);
    const isUsable = number === undefined || Number.isFinite(number);
    setDraft({ text, for: isUsable ? number : value });
    if (isUsable) onChange(number);
  };
  const text = draft && (draft.for === value || draft.for === undefined) ? draft.text : String(value ?? '');
  useUnsavedText(!Number.isFinite(Number(text)));
  return (
    <TextInput
      mono
      inputMode="decimal"
      aria-label={label}
      value={text}
      onChange={type}
      onBlur={() => setDraft(undefined)}
      {...useControlMarks(path)}
      {...rest}
    />
  );
}

export function ColumnSelect({
  path,
  label,
  value,
  placeholder = 'Choose a column',
  onChange,
}: ControlProps<string>): ReactElement {
  const schema = useColumnsAt(path);
  const options = schema.map(({ name, type }) => ({ value: name, label: `${name}  ·  ${typeName(type)}` }));
  const chosen = findField(schema, value)?.name ?? value;
  return (
    <Select
      mono
      aria-label={label}
      options={options}
      value={chosen}
      placeholder={placeholder}
      onChange={onChange}
      {...useControlMarks(path)}
    />
  );
}

/** An empty box is null, so empty text has a spelling of its own. */
const EMPTY_TEXT = "''";

function cellOf(text: string): Cell {
  if (text === '') return null;
  return text === EMPTY_TEXT ? '' : text;
}

export function CellInput({ path, label, value, onChange }: ControlProps<Cell>): ReactElement {
  const text = value === '' ? EMPTY_TEXT : String(value ?? '');
  return (
    <TextInput
      mono
      aria-label={label}
      placeholder="null"
      value={text}
      onChange={(typed) => onChange(cellOf(typed))}
      {...useControlMarks(path)}
    />
  );
}

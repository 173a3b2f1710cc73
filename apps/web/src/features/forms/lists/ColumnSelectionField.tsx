import type { Schema } from '@gemline/expr';
import { counted } from '@gemline/gems';
import { FAMILIES, selectedColumns, type ColumnSelection, type Family } from '@gemline/gems/internal';
import type { ReactElement } from 'react';
import { Segmented } from '../../../ui';
import { fieldsOf, type Binding } from '../fields/binding';
import { TextField } from '../fields/ConfigField';
import { useInputColumns } from '../fields/form-context';
import { Hint, Section } from '../fields/layout';
import { Problems } from '../fields/Problems';
import { Suggestions } from '../fields/Suggestions';
import { ColumnList } from './simple-lists';

const WAYS = [
  { value: 'all', label: 'All' },
  { value: 'names', label: 'Picked' },
  { value: 'types', label: 'By type' },
  { value: 'pattern', label: 'By name' },
] as const;

const FAMILY_LABELS: Readonly<Record<Family, string>> = {
  text: 'Text',
  number: 'Numbers',
  date: 'Dates',
  timestamp: 'Timestamps',
  boolean: 'True or false',
  other: 'Others',
};

const NAMES_LISTED = 8;

export function listNames(fields: Schema): string {
  const names = fields.slice(0, NAMES_LISTED).map(({ name }) => name);
  return names.join(', ') + (fields.length > NAMES_LISTED ? ` and ${fields.length - NAMES_LISTED} more` : '');
}

/** Which columns a gem works on. A rule also takes in the columns that the input gains later. */
export function ColumnSelectionField(binding: Binding<ColumnSelection>): ReactElement {
  const { path, value: selection } = binding;
  const field = fieldsOf(binding);
  const picked = selectedColumns(selection, useInputColumns());
  const families = FAMILIES.map((family) => {
    const pressed = selection.types.includes(family);
    const types = pressed ? selection.types.filter((other) => other !== family) : [...selection.types, family];
    return { label: FAMILY_LABELS[family], pressed, onSelect: () => field('types').onChange(types) };
  });
  return (
    <Section title="Columns">
      <Segmented<ColumnSelection['by']> label="Which columns" options={WAYS} {...field('by')} />
      {selection.by === 'names' && <ColumnList label="Columns" {...field('names')} />}
      {selection.by === 'types' && <Suggestions label="Types" items={families} />}
      {selection.by === 'pattern' && (
        <TextField
          label="Pattern"
          hint="* stands for any text. Commas separate patterns."
          placeholder="sales_*, *_id"
          {...field('pattern')}
        />
      )}
      {selection.by !== 'names' && picked.length > 0 && (
        <Hint>
          {counted(picked.length, 'column')}: {listNames(picked)}.
        </Hint>
      )}
      <Problems path={path} exact />
    </Section>
  );
}

import { findField } from '@gemline/expr';
import type { ReactElement } from 'react';
import { required, type FormProps } from '../fields/binding';
import { CheckboxField, ColumnField, NumberField, SelectField } from '../fields/ConfigField';
import { Columns, FormBody, Hint, Section } from '../fields/layout';
import { KeyPairList } from '../lists/KeyPairList';
import { ColumnList } from '../lists/simple-lists';

const REPEATS = [
  { value: 'stop', label: 'Stop with an error' },
  { value: 'smallest', label: 'Take the row with the smallest values' },
  { value: 'largest', label: 'Take the row with the largest values' },
] as const;

export function LookupForm({ inputs: [, table = []], field }: FormProps<'Lookup'>): ReactElement {
  return (
    <FormBody>
      <Section title="Look up by" hint="Every row stays, once. One that is not found gets nulls.">
        <KeyPairList {...field('keys')} sides={['In the rows', 'In the lookup table']} />
      </Section>
      <Section title="Columns to bring">
        <ColumnList label="Columns to bring" schema={table} {...field('columns')} />
      </Section>
      <SelectField label="If a key has several different rows" options={REPEATS} {...field('onRepeat')} />
    </FormBody>
  );
}

export function CompareColumnsForm({
  config,
  inputs: [left = [], right = []],
  field,
}: FormProps<'CompareColumns'>): ReactElement {
  const shared = left.filter(({ name }) => findField(right, name));
  const others = shared.filter(({ name }) => !config.keys.includes(name));
  return (
    <FormBody>
      <Section title="Key" hint="The columns that say which left row and right row are the same.">
        <ColumnList label="Key columns" schema={shared} {...field('keys')} />
      </Section>
      <Section title="Columns to compare" hint="With none ticked, all that both inputs have.">
        <ColumnList label="Columns to compare" schema={others} {...field('columns')} />
      </Section>
    </FormBody>
  );
}

const KEEPS = [
  { value: 'best', label: 'The most similar' },
  { value: 'all', label: 'All that are similar' },
] as const;

const COMPARISONS = [
  { value: 'similar', label: 'Texts that begin or end alike' },
  { value: 'all', label: 'Every pair, which is slow for large tables' },
] as const;

export function FuzzyMatchForm({ config, field }: FormProps<'FuzzyMatch'>): ReactElement {
  const hint = config.compare === 'similar' && 'Their first three or their last three letters must agree.';
  return (
    <FormBody>
      <Columns>
        <ColumnField label="Left text" {...field('left')} />
        <ColumnField label="Right text" {...field('right')} />
      </Columns>
      <Columns>
        <NumberField label="Least similarity, in %" {...required(field('threshold'))} />
        <SelectField label="Keep" options={KEEPS} {...field('keep')} />
      </Columns>
      <Hint>At 80, one letter in five may differ. Case and spacing do not count.</Hint>
      <SelectField label="Compare" hint={hint} options={COMPARISONS} {...field('compare')} />
      <CheckboxField label="Keep left rows without a match" {...field('keepUnmatched')} />
    </FormBody>
  );
}

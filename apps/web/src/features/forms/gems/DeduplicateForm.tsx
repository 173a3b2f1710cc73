import type { ReactElement } from 'react';
import { FormBody, Section, SelectField, type FormProps } from '../fields';
import { ColumnList, OrderKeyList } from '../lists';

const CHOICES = [
  { value: 'distinct', label: 'One of each set of identical rows' },
  { value: 'any', label: 'Any one row per key' },
  { value: 'first', label: 'The first row per key' },
  { value: 'last', label: 'The last row per key' },
  { value: 'unique', label: 'Only rows whose key occurs once' },
] as const;

export function DeduplicateForm({ config, field }: FormProps<'Deduplicate'>): ReactElement {
  return (
    <FormBody>
      <SelectField label="Keep" {...field('keep')} options={CHOICES} />
      {config.keep !== 'distinct' && (
        <Section title="Key">
          <ColumnList {...field('keys')} label="Key columns" />
        </Section>
      )}
      {(config.keep === 'first' || config.keep === 'last') && (
        <Section title="In order of">
          <OrderKeyList {...field('orderBy')} />
        </Section>
      )}
    </FormBody>
  );
}

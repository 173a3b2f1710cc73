import type { ReactElement } from 'react';
import type { FormProps } from '../fields/binding';
import { SelectField } from '../fields/ConfigField';
import { FormBody, Section } from '../fields/layout';
import { ColumnList } from '../lists/ColumnList';
import { OrderKeyList } from '../lists/OrderKeyList';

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

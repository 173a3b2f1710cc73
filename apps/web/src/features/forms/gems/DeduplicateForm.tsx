import type { ReactElement } from 'react';
import { Select } from '../../../ui';
import { ConfigField } from '../fields/ConfigField';
import { FormBody, Section } from '../fields/layout';
import type { FormProps } from '../form-props';
import { ColumnList } from '../lists/ColumnList';
import { OrderKeyList } from '../lists/OrderKeyList';

const CHOICES = [
  { value: 'distinct', label: 'One of each set of identical rows' },
  { value: 'any', label: 'Any one row per key' },
  { value: 'first', label: 'The first row per key' },
  { value: 'last', label: 'The last row per key' },
  { value: 'unique', label: 'Only rows whose key occurs once' },
] as const;

export function DeduplicateForm({ config, onChange }: FormProps<'Deduplicate'>): ReactElement {
  return (
    <FormBody>
      <ConfigField path={['keep']} label="Keep">
        <Select options={CHOICES} value={config.keep} onChange={(keep) => onChange({ ...config, keep })} />
      </ConfigField>
      {config.keep !== 'distinct' && (
        <Section title="Key">
          <ColumnList
            path={['keys']}
            label="Key columns"
            items={config.keys}
            onChange={(keys) => onChange({ ...config, keys })}
          />
        </Section>
      )}
      {(config.keep === 'first' || config.keep === 'last') && (
        <Section title="In order of">
          <OrderKeyList items={config.orderBy} onChange={(orderBy) => onChange({ ...config, orderBy })} />
        </Section>
      )}
    </FormBody>
  );
}

import type { ReactElement } from 'react';
import type { FormProps } from '../fields/binding';
import { NumberField, SelectField } from '../fields/ConfigField';
import { Columns, FormBody, Section } from '../fields/layout';
import { ExpressionList } from '../lists/ExpressionList';

const METHODS = [
  { value: 'hash', label: 'Shuffle, evenly or by key' },
  { value: 'range', label: 'Shuffle into sorted ranges' },
  { value: 'coalesce', label: 'Merge without a shuffle' },
] as const;

export function RepartitionForm({ config, field }: FormProps<'Repartition'>): ReactElement {
  return (
    <FormBody>
      <Columns widths="3fr 2fr">
        <SelectField label="Method" {...field('method')} options={METHODS} />
        <NumberField
          label="Partitions"
          {...field('count')}
          placeholder={config.method !== 'coalesce' && config.keys.length > 0 ? 'automatic' : undefined}
        />
      </Columns>
      {config.method !== 'coalesce' && (
        <Section title="Keys" hint="Rows with equal keys go to the same task.">
          <ExpressionList {...field('keys')} noun="key" />
        </Section>
      )}
    </FormBody>
  );
}

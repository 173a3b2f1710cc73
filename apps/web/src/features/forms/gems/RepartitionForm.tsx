import type { ReactElement } from 'react';
import { Columns, FormBody, NumberField, Section, SelectField, type FormProps } from '../fields';
import { ExpressionList } from '../lists';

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

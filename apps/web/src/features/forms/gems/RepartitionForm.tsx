import type { ReactElement } from 'react';
import { Select } from '../../../ui';
import { ConfigField } from '../fields/ConfigField';
import { NumberControl } from '../fields/controls';
import { Columns, FormBody, Section } from '../fields/layout';
import type { FormProps } from '../form-props';
import { ExpressionList } from '../lists/ExpressionList';

const METHODS = [
  { value: 'hash', label: 'Shuffle, evenly or by key' },
  { value: 'range', label: 'Shuffle into sorted ranges' },
  { value: 'coalesce', label: 'Merge without a shuffle' },
] as const;

export function RepartitionForm({ config, onChange }: FormProps<'Repartition'>): ReactElement {
  return (
    <FormBody>
      <Columns widths="3fr 2fr">
        <ConfigField path={['method']} label="Method">
          <Select options={METHODS} value={config.method} onChange={(method) => onChange({ ...config, method })} />
        </ConfigField>
        <ConfigField path={['count']} label="Partitions">
          <NumberControl
            path={['count']}
            placeholder={config.method !== 'coalesce' && config.keys.length > 0 ? 'automatic' : undefined}
            value={config.count}
            onChange={(count) => onChange({ ...config, count })}
          />
        </ConfigField>
      </Columns>
      {config.method !== 'coalesce' && (
        <Section title="Keys" hint="Rows with equal keys go to the same task.">
          <ExpressionList
            path={['keys']}
            noun="key"
            items={config.keys}
            onChange={(keys) => onChange({ ...config, keys })}
          />
        </Section>
      )}
    </FormBody>
  );
}

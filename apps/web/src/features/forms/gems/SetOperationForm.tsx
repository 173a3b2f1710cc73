import { removesDuplicates } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Checkbox, Select } from '../../../ui';
import { ConfigField } from '../fields/ConfigField';
import { FormBody, Section } from '../fields/layout';
import type { FormProps } from '../form-props';

const OPERATIONS = [
  { value: 'union', label: 'Union: the rows of every input' },
  { value: 'intersect', label: 'Intersect: the rows that all inputs have' },
  { value: 'except', label: 'Except: rows of the first that the others lack' },
] as const;

const MATCHES = [
  { value: 'name', label: 'By name' },
  { value: 'position', label: 'By position' },
] as const;

export function SetOperationForm({ config, onChange }: FormProps<'SetOperation'>): ReactElement {
  return (
    <FormBody>
      <ConfigField path={['operation']} label="Operation">
        <Select
          options={OPERATIONS}
          value={config.operation}
          onChange={(operation) => onChange({ ...config, operation })}
        />
      </ConfigField>
      <ConfigField path={['match']} label="Match columns">
        <Select options={MATCHES} value={config.match} onChange={(match) => onChange({ ...config, match })} />
      </ConfigField>
      <Section>
        <Checkbox
          label="Remove duplicate rows"
          checked={removesDuplicates(config)}
          onChange={(distinct) => onChange({ ...config, distinct })}
        />
        {config.operation === 'union' && config.match === 'name' && (
          <Checkbox
            label="Fill columns that an input lacks with null"
            checked={config.allowMissingColumns}
            onChange={(allowMissingColumns) => onChange({ ...config, allowMissingColumns })}
          />
        )}
      </Section>
    </FormBody>
  );
}

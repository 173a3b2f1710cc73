import { removesDuplicates } from '@gemline/gems';
import type { ReactElement } from 'react';
import { CheckboxField, FormBody, Section, SelectField, type FormProps } from '../fields';

const OPERATIONS = [
  { value: 'union', label: 'Union: the rows of every input' },
  { value: 'intersect', label: 'Intersect: the rows that all inputs have' },
  { value: 'except', label: 'Except: rows of the first that the others lack' },
] as const;

const MATCHES = [
  { value: 'name', label: 'By name' },
  { value: 'position', label: 'By position' },
] as const;

export function SetOperationForm({ config, field }: FormProps<'SetOperation'>): ReactElement {
  return (
    <FormBody>
      <SelectField label="Operation" {...field('operation')} options={OPERATIONS} />
      <SelectField label="Match columns" {...field('match')} options={MATCHES} />
      <Section>
        <CheckboxField {...field('distinct')} value={removesDuplicates(config)} label="Remove duplicate rows" />
        {config.operation === 'union' && config.match === 'name' && (
          <CheckboxField {...field('allowMissingColumns')} label="Fill columns that an input lacks with null" />
        )}
      </Section>
    </FormBody>
  );
}

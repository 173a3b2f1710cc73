import type { ReactElement } from 'react';
import { ExpressionField } from '../expression/ExpressionField';
import { FormBody, Section } from '../fields/layout';
import { Problems } from '../fields/Problems';
import type { FormProps } from '../form-props';

export function FilterForm({ config, onChange }: FormProps<'Filter'>): ReactElement {
  return (
    <FormBody>
      <Section title="Condition" hint="Rows where it is true are kept. Rows where it is false or null are dropped.">
        <ExpressionField
          tall
          path={['condition']}
          label="Condition"
          placeholder="amount > 100"
          value={config.condition}
          onChange={(condition) => onChange({ ...config, condition })}
        />
        <Problems path={['condition']} />
      </Section>
    </FormBody>
  );
}

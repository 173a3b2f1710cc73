import type { ReactElement } from 'react';
import { ConditionField } from '../builders/ConditionField';
import { FormBody, Problems, Section, type FormProps } from '../fields';

export function FilterForm({ field }: FormProps<'Filter'>): ReactElement {
  return (
    <FormBody>
      <Section title="Condition" hint="Rows where it is true are kept. Rows where it is false or null are dropped.">
        <ConditionField {...field('condition')} tall label="Condition" placeholder="amount > 100" />
        <Problems path={['condition']} />
      </Section>
    </FormBody>
  );
}

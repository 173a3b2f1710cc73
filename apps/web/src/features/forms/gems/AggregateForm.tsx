import type { ReactElement } from 'react';
import { Checkbox } from '../../../ui';
import { ExpressionField } from '../expression/ExpressionField';
import { CellInput, fieldsOf, FormBody, Hint, Problems, Section, type FormProps } from '../fields';
import { RowList, TargetList } from '../lists';

export function AggregateForm({ config, onChange, field }: FormProps<'Aggregate'>): ReactElement {
  const { pivot } = config;
  const pivotField = pivot && fieldsOf<typeof pivot>({ ...field('pivot'), value: pivot });
  return (
    <FormBody>
      <Section title="Group by" hint={config.groupBy.length === 0 && 'With no key, all rows are one group.'}>
        <TargetList {...field('groupBy')} noun="key" suggestsColumns />
      </Section>
      <Section title="Aggregates">
        <TargetList {...field('aggregates')} noun="aggregate" placeholder="sum(amount)" />
      </Section>
      <Section>
        <Checkbox
          label="Pivot: a column for each value"
          checked={pivot !== undefined}
          onChange={(isOn) => onChange({ ...config, pivot: isOn ? { column: '', values: [] } : undefined })}
        />
        {pivotField && (
          <>
            <ExpressionField {...pivotField('column')} label="Pivot column" placeholder="column to pivot on" />
            <Problems path={['pivot', 'column']} />
            <Hint>List the values that become columns. Rows with other values count towards none.</Hint>
            <RowList {...pivotField('values')} noun="value" blank={null}>
              {({ name, row }) => <CellInput {...row} label={name} />}
            </RowList>
          </>
        )}
      </Section>
    </FormBody>
  );
}

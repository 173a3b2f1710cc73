import type { ReactElement } from 'react';
import type { FormProps } from '../fields/binding';
import { ColumnNameField } from '../fields/ConfigField';
import { Columns, FormBody, Section } from '../fields/layout';
import { ColumnList } from '../lists/ColumnList';

export function UnpivotForm({ field }: FormProps<'Unpivot'>): ReactElement {
  return (
    <FormBody>
      <Section title="Columns that become rows" hint="The others are repeated on each new row.">
        <ColumnList {...field('columns')} label="Columns to unpivot" />
      </Section>
      <Columns>
        <ColumnNameField label="Column for their names" {...field('nameColumn')} />
        <ColumnNameField label="Column for their values" {...field('valueColumn')} />
      </Columns>
    </FormBody>
  );
}

import type { ReactElement } from 'react';
import { ColumnNameField, Columns, FormBody, Section, type FormProps } from '../fields';
import { ColumnList } from '../lists';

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

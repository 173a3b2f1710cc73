import type { ReactElement } from 'react';
import { ColumnNameInput } from '../fields/ColumnNameInput';
import { ConfigField } from '../fields/ConfigField';
import { Columns, FormBody, Section } from '../fields/layout';
import type { FormProps } from '../form-props';
import { ColumnList } from '../lists/ColumnList';

export function UnpivotForm({ config, onChange }: FormProps<'Unpivot'>): ReactElement {
  return (
    <FormBody>
      <Section title="Columns that become rows" hint="The others are repeated on each new row.">
        <ColumnList
          path={['columns']}
          label="Columns to unpivot"
          items={config.columns}
          onChange={(columns) => onChange({ ...config, columns })}
        />
      </Section>
      <Columns>
        <ConfigField path={['nameColumn']} label="Column for their names">
          <ColumnNameInput
            path={['nameColumn']}
            value={config.nameColumn}
            onChange={(nameColumn) => onChange({ ...config, nameColumn })}
          />
        </ConfigField>
        <ConfigField path={['valueColumn']} label="Column for their values">
          <ColumnNameInput
            path={['valueColumn']}
            value={config.valueColumn}
            onChange={(valueColumn) => onChange({ ...config, valueColumn })}
          />
        </ConfigField>
      </Columns>
    </FormBody>
  );
}

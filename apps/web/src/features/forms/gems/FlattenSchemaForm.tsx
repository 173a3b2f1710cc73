import { findField } from '@gemline/expr';
import type { FlattenStep } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Checkbox } from '../../../ui';
import { ConfigField } from '../fields/ConfigField';
import { ColumnSelect, TextControl } from '../fields/controls';
import { useColumnsAt } from '../fields/form-context';
import { FormBody, Section } from '../fields/layout';
import type { FormProps } from '../form-props';
import { RowList, type Row } from '../lists/RowList';

function StepFields({ item, name, at, set }: Row<FlattenStep>): ReactElement {
  const kind = findField(useColumnsAt(at('column')), item.column)?.type.kind;
  return (
    <>
      <ColumnSelect
        path={at('column')}
        label={`${name} column`}
        value={item.column}
        onChange={(column) => set({ ...item, column })}
      />
      {(kind === 'array' || kind === 'map') && (
        <>
          <Checkbox
            label={`Keep rows where the ${kind} is null or empty`}
            checked={item.keepEmpty}
            onChange={(keepEmpty) => set({ ...item, keepEmpty })}
          />
          <Checkbox
            label="Add each element's position"
            checked={item.position}
            onChange={(position) => set({ ...item, position })}
          />
        </>
      )}
    </>
  );
}

export function FlattenSchemaForm({ config, onChange }: FormProps<'FlattenSchema'>): ReactElement {
  return (
    <FormBody>
      <Section
        title="Columns to flatten"
        hint="A struct becomes a column per field. An array or a map becomes a row per element."
      >
        <RowList
          path={['steps']}
          noun="step"
          items={config.steps}
          blank={{ column: '', keepEmpty: true, position: false }}
          cards
          onChange={(steps) => onChange({ ...config, steps })}
        >
          {(row) => <StepFields {...row} />}
        </RowList>
      </Section>
      <ConfigField path={['separator']} label="Separator in new names" hint={`As in address${config.separator}city.`}>
        <TextControl
          path={['separator']}
          value={config.separator}
          onChange={(separator) => onChange({ ...config, separator })}
        />
      </ConfigField>
    </FormBody>
  );
}

import { findField } from '@gemline/expr';
import type { FlattenStep } from '@gemline/gems';
import type { ReactElement } from 'react';
import { CheckboxField, ColumnSelect, FormBody, Section, TextField, useColumnsAt, type FormProps } from '../fields';
import { RowList, type Row } from '../lists';

function StepFields({ item, name, field }: Row<FlattenStep>): ReactElement {
  const kind = findField(useColumnsAt(field('column').path), item.column)?.type.kind;
  return (
    <>
      <ColumnSelect {...field('column')} label={`${name} column`} />
      {(kind === 'array' || kind === 'map') && (
        <>
          <CheckboxField {...field('keepEmpty')} label={`Keep rows where the ${kind} is null or empty`} />
          <CheckboxField {...field('position')} label="Add each element's position" />
          <CheckboxField
            {...field('keepStructs')}
            value={item.keepStructs ?? false}
            label="Keep a struct element in one column"
          />
        </>
      )}
    </>
  );
}

export function FlattenSchemaForm({ config, field }: FormProps<'FlattenSchema'>): ReactElement {
  return (
    <FormBody>
      <Section
        title="Columns to flatten"
        hint="A struct becomes a column per field. An array or a map becomes a row per element."
      >
        <RowList {...field('steps')} noun="step" blank={{ column: '', keepEmpty: true, position: false }} cards>
          {(row) => <StepFields {...row} />}
        </RowList>
      </Section>
      <TextField
        label="Separator in new names"
        hint={`As in address${config.separator}city.`}
        {...field('separator')}
      />
    </FormBody>
  );
}

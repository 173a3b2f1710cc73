import { COLUMN_VALUE, selectedColumns } from '@gemline/gems/internal';
import type { ReactElement } from 'react';
import { FormulaField } from '../builders/FormulaField';
import type { FormProps } from '../fields/binding';
import { CheckboxField, SelectField, TextField } from '../fields/ConfigField';
import { Columns, FormBody, Section } from '../fields/layout';
import { Problems } from '../fields/Problems';
import { ColumnSelectionField } from '../lists/ColumnSelectionField';

export function BulkColumnExpressionsForm({
  config,
  inputs: [schema = []],
  field,
}: FormProps<'BulkColumnExpressions'>): ReactElement {
  const first = selectedColumns(config.columns, schema).at(0) ?? schema.at(0);
  return (
    <FormBody>
      <ColumnSelectionField {...field('columns')} />
      <Section
        title="Change"
        hint={
          <>
            <code>{COLUMN_VALUE}</code> stands for each column in turn.
          </>
        }
      >
        <FormulaField
          {...field('expression')}
          label="Change"
          alias={first && { name: COLUMN_VALUE, column: first.name }}
        />
        <Problems path={['expression']} />
      </Section>
      <Section title="Names" hint="With a prefix or a suffix, the results are added beside the columns.">
        <Columns>
          <TextField label="Prefix" {...field('prefix')} />
          <TextField label="Suffix" {...field('suffix')} />
        </Columns>
      </Section>
    </FormBody>
  );
}

const RENAMINGS = [
  { value: 'snake', label: 'To snake_case' },
  { value: 'camel', label: 'To camelCase' },
  { value: 'lower', label: 'To lower case' },
  { value: 'upper', label: 'To UPPER CASE' },
  { value: 'prefix', label: 'Add a prefix' },
  { value: 'suffix', label: 'Add a suffix' },
  { value: 'replace', label: 'Replace text' },
] as const;

export function BulkColumnRenameForm({ config: { method }, field }: FormProps<'BulkColumnRename'>): ReactElement {
  return (
    <FormBody>
      <ColumnSelectionField {...field('columns')} />
      <SelectField label="New names" options={RENAMINGS} {...field('method')} />
      {(method === 'prefix' || method === 'suffix') && (
        <TextField label={method === 'prefix' ? 'Prefix' : 'Suffix'} {...field('text')} />
      )}
      {method === 'replace' && (
        <Columns>
          <TextField label="Find" {...field('text')} />
          <TextField label="Replace by" {...field('replacement')} />
        </Columns>
      )}
    </FormBody>
  );
}

const ACTIONS = [
  { value: 'keep', label: 'Keep these columns, and drop the others' },
  { value: 'drop', label: 'Drop these columns' },
] as const;

export function DynamicSelectForm({ field }: FormProps<'DynamicSelect'>): ReactElement {
  return (
    <FormBody>
      <SelectField label="Action" options={ACTIONS} {...field('action')} />
      <ColumnSelectionField {...field('columns')} />
    </FormBody>
  );
}

const CASES = [
  { value: 'keep', label: 'As it is' },
  { value: 'lower', label: 'lower case' },
  { value: 'upper', label: 'UPPER CASE' },
  { value: 'title', label: 'Capitalised Words' },
] as const;

const EMPTY_TEXTS = [
  { value: 'keep', label: 'As it is' },
  { value: 'null', label: 'Make it null' },
  { value: 'fill', label: 'Fill it' },
] as const;

export function DataCleansingForm({ config, field }: FormProps<'DataCleansing'>): ReactElement {
  return (
    <FormBody>
      <ColumnSelectionField {...field('columns')} />
      <Section title="Text">
        <CheckboxField label="Trim spaces at both ends" {...field('trim')} />
        <CheckboxField label="Make several spaces one" {...field('collapseSpaces')} />
        <CheckboxField label="Remove punctuation" {...field('removePunctuation')} />
        <Columns>
          <SelectField label="Letter case" options={CASES} {...field('letterCase')} />
          <SelectField label="Empty text" options={EMPTY_TEXTS} {...field('emptyText')} />
        </Columns>
        {config.emptyText === 'fill' && <TextField label="Fill it with" placeholder="unknown" {...field('fillText')} />}
      </Section>
      <Section title="Gaps and names">
        <CheckboxField label="Fill gaps in numbers with zero" {...field('zeroForNull')} />
        <CheckboxField label="Drop rows in which all these columns are null" {...field('dropEmptyRows')} />
        <CheckboxField label="Make the names snake_case" {...field('snakeCaseNames')} />
        <Problems path={['snakeCaseNames']} />
      </Section>
    </FormBody>
  );
}

import { freeName } from '@gemline/gems';
import type { ReactElement } from 'react';
import type { FormProps } from '../fields/binding';
import { ColumnNameInput } from '../fields/ColumnNameInput';
import { CheckboxField, ColumnField, SelectField, TextField } from '../fields/ConfigField';
import { TextControl, TypeControl } from '../fields/controls';
import { Columns, FormBody, Section } from '../fields/layout';
import { RowList } from '../lists/RowList';

const METHODS = [
  { value: 'delimiter', label: 'At a delimiter' },
  { value: 'pattern', label: 'By a pattern' },
  { value: 'json', label: 'As JSON' },
] as const;

const HINTS = {
  delimiter: 'In order. The last part takes all that is left.',
  pattern: 'One for each group of the pattern, in order. Text that does not match gives nulls.',
  json: 'A path is such as buyer.city or items[0]. Without one, the name is the key.',
};

export function ColumnParserForm({ config, inputs: [schema = []], field }: FormProps<'ColumnParser'>): ReactElement {
  const { method, parts } = config;
  const taken = [...schema, ...parts].map(({ name }) => name);
  const blank = { name: freeName(`part_${parts.length + 1}`, taken), type: 'string', path: '' };
  const headings = method === 'json' ? ['Name', 'Path', 'Type'] : ['Name', 'Type'];
  return (
    <FormBody>
      <ColumnField label="Column" {...field('column')} />
      <Columns>
        <SelectField label="Split" options={METHODS} {...field('method')} />
        {method === 'delimiter' && (
          <TextField label="Delimiter" hint={config.delimiter === ' ' && 'A space.'} {...field('delimiter')} />
        )}
      </Columns>
      {method === 'pattern' && (
        <TextField label="Regular expression" placeholder={String.raw`(\w+)-(\d+)`} {...field('pattern')} />
      )}
      <Section title="Parts" hint={HINTS[method]}>
        <RowList {...field('parts')} noun="part" blank={blank} headings={{ names: headings }}>
          {({ item, name, field: partField }) => (
            <Columns>
              <ColumnNameInput {...partField('name')} label={`${name} name`} />
              {method === 'json' && (
                <TextControl {...partField('path')} label={`${name} path`} placeholder={item.name} />
              )}
              <TypeControl {...partField('type')} label={`${name} type`} />
            </Columns>
          )}
        </RowList>
      </Section>
      <CheckboxField label="Drop the column that was split" {...field('dropColumn')} />
    </FormBody>
  );
}

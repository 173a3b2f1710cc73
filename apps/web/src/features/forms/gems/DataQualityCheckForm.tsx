import type { QualityCheck } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Select } from '../../../ui';
import { ConditionField } from '../builders/ConditionField';
import { ColumnChecklist, fieldsOf, FormBody, Section, SelectField, type FormProps } from '../fields';
import { RowList } from '../lists';

const OUTCOMES = [
  { value: 'split', label: 'Send it to the failed output' },
  { value: 'stop', label: 'Stop the job' },
] as const;

const RULES = [
  { value: 'notNull', label: 'These columns are not null' },
  { value: 'unique', label: 'These columns together are unique' },
  { value: 'condition', label: 'This condition is true' },
] as const;

function withRule(check: QualityCheck, rule: QualityCheck['rule']): QualityCheck {
  return rule === 'condition' ? { rule, condition: '' } : { rule, columns: 'columns' in check ? check.columns : [] };
}

export function DataQualityCheckForm({ inputs: [schema = []], field }: FormProps<'DataQualityCheck'>): ReactElement {
  return (
    <FormBody>
      <SelectField label="When a row fails" {...field('onFailure')} options={OUTCOMES} />
      <Section title="Checks">
        <RowList<QualityCheck> {...field('checks')} noun="check" blank={{ rule: 'notNull', columns: [] }} cards>
          {({ item, name, row }) => (
            <>
              <Select
                aria-label={`${name} rule`}
                options={RULES}
                value={item.rule}
                onChange={(rule) => row.onChange(withRule(item, rule))}
              />
              {item.rule === 'condition' ? (
                <ConditionField
                  {...fieldsOf<typeof item>({ ...row, value: item })('condition')}
                  label={`${name} condition`}
                  placeholder="amount >= 0"
                />
              ) : (
                <ColumnChecklist
                  label={`${name} columns`}
                  schema={schema}
                  value={item.columns}
                  onChange={(columns) => row.onChange({ ...item, columns })}
                />
              )}
            </>
          )}
        </RowList>
      </Section>
    </FormBody>
  );
}

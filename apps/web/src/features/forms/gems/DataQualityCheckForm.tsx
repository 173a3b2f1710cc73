import type { QualityCheck } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Select } from '../../../ui';
import { ExpressionField } from '../expression/ExpressionField';
import { ColumnChecklist } from '../fields/ColumnChecklist';
import { ConfigField } from '../fields/ConfigField';
import { FormBody, Section } from '../fields/layout';
import type { FormProps } from '../form-props';
import { RowList } from '../lists/RowList';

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

export function DataQualityCheckForm({
  config,
  inputs: [schema = []],
  onChange,
}: FormProps<'DataQualityCheck'>): ReactElement {
  return (
    <FormBody>
      <ConfigField path={['onFailure']} label="When a row fails">
        <Select
          options={OUTCOMES}
          value={config.onFailure}
          onChange={(onFailure) => onChange({ ...config, onFailure })}
        />
      </ConfigField>
      <Section title="Checks">
        <RowList<QualityCheck>
          path={['checks']}
          noun="check"
          items={config.checks}
          blank={{ rule: 'notNull', columns: [] }}
          cards
          onChange={(checks) => onChange({ ...config, checks })}
        >
          {({ item, name, at, set }) => (
            <>
              <Select
                aria-label={`${name} rule`}
                options={RULES}
                value={item.rule}
                onChange={(rule) => set(withRule(item, rule))}
              />
              {item.rule === 'condition' ? (
                <ExpressionField
                  path={[...at(), 'condition']}
                  label={`${name} condition`}
                  placeholder="amount >= 0"
                  value={item.condition}
                  onChange={(condition) => set({ ...item, condition })}
                />
              ) : (
                <ColumnChecklist
                  label={`${name} columns`}
                  schema={schema}
                  value={item.columns}
                  onChange={(columns) => set({ ...item, columns })}
                />
              )}
            </>
          )}
        </RowList>
      </Section>
    </FormBody>
  );
}

import type { GemConfig } from '@gemline/gems';
import type { ReactElement } from 'react';
import { OperandField } from '../builders/FormulaField';
import type { FormProps } from '../fields/binding';
import { ColumnNameField, ConfigField } from '../fields/ConfigField';
import { FormBody } from '../fields/layout';
import { Suggestions } from '../fields/Suggestions';

function presetsFor(year: number): Readonly<Record<string, GemConfig<'Sequence'>>> {
  const dates = { start: `DATE '${year}-01-01'`, stop: `DATE '${year}-12-31'` };
  return {
    Numbers: { column: 'n', start: '1', stop: '10', step: '' },
    Days: { column: 'day', ...dates, step: '' },
    Weeks: { column: 'week', ...dates, step: 'INTERVAL 7 DAYS' },
    Months: { column: 'month', ...dates, step: 'INTERVAL 1 MONTH' },
  };
}

const BOUNDS = [
  { key: 'start', label: 'From', placeholder: "1 or DATE '2024-01-01'" },
  { key: 'stop', label: 'To, inclusive', placeholder: '10 or current_date()' },
  { key: 'step', label: 'In steps of', placeholder: '1, or a day' },
] as const;

export function SequenceForm({ config, field, onChange }: FormProps<'Sequence'>): ReactElement {
  const presets = Object.entries(presetsFor(new Date().getFullYear())).map(([label, preset]) => ({
    label,
    onSelect: () => onChange({ ...config, ...preset }),
  }));
  return (
    <FormBody>
      <Suggestions label="Presets" items={presets} />
      <ColumnNameField label="Column" {...field('column')} />
      {BOUNDS.map(({ key, label, placeholder }) => (
        <ConfigField key={key} path={[key]} label={label}>
          <OperandField
            label={label}
            family={key !== 'step' && /^DATE/i.test(config.start) ? 'date' : undefined}
            placeholder={placeholder}
            {...field(key)}
          />
        </ConfigField>
      ))}
    </FormBody>
  );
}

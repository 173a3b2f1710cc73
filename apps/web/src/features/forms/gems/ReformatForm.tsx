import { quoteName } from '@gemline/expr';
import { counted, sameName } from '@gemline/gems';
import { ListPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, Notice } from '../../../ui';
import { FormBody, Section, type FormProps } from '../fields';
import { TargetList } from '../lists';
import { listNames } from '../lists/ColumnSelectionField';

export function ReformatForm({ config, inputs: [schema = []], onChange, field }: FormProps<'Reformat'>): ReactElement {
  const unlisted = schema
    .map(({ name }) => ({ target: name, expression: quoteName(name) }))
    .filter(
      (column) =>
        !config.columns.some(
          ({ target, expression }) => sameName(target, column.target) || sameName(expression, column.expression),
        ),
    );
  const leftOut = schema.filter(({ name }) => unlisted.some(({ target }) => target === name));
  const addAll = (
    <Button
      size="sm"
      variant="ghost"
      icon={ListPlus}
      disabled={unlisted.length === 0}
      onClick={() => onChange({ ...config, columns: [...config.columns, ...unlisted] })}
    >
      Add all input columns
    </Button>
  );
  return (
    <FormBody>
      <Section
        title="Output columns"
        hint={
          config.columns.length > 0
            ? 'The output has exactly these columns, in this order.'
            : 'With none listed, every column passes through.'
        }
      >
        {config.columns.length > 0 && leftOut.length > 0 && (
          <Notice tone="info">
            {counted(leftOut.length, 'input column')} {leftOut.length === 1 ? 'is' : 'are'} left out:{' '}
            {listNames(leftOut)}.
          </Notice>
        )}
        <TargetList {...field('columns')} noun="column" holds="formula" actions={addAll} />
      </Section>
    </FormBody>
  );
}

import { quoteName } from '@gemline/expr';
import { sameName } from '@gemline/gems';
import { ListPlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../../ui';
import { FormBody, Section, type FormProps } from '../fields';
import { TargetList } from '../lists';

export function ReformatForm({ config, inputs: [schema = []], onChange, field }: FormProps<'Reformat'>): ReactElement {
  const unlisted = schema
    .map(({ name }) => ({ target: name, expression: quoteName(name) }))
    .filter(
      (column) =>
        !config.columns.some(
          ({ target, expression }) => sameName(target, column.target) || sameName(expression, column.expression),
        ),
    );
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
        <TargetList {...field('columns')} noun="column" suggestsColumns actions={addAll} />
      </Section>
    </FormBody>
  );
}

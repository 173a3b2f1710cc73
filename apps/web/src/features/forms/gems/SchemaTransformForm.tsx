import type { SchemaStep } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Select } from '../../../ui';
import { FormulaField } from '../builders/FormulaField';
import {
  Captioned,
  ColumnNameInput,
  Columns,
  ColumnSelect,
  fieldsOf,
  FormBody,
  Section,
  TypeControl,
  type FieldOf,
  type FormProps,
} from '../fields';
import { RowList, type Row } from '../lists';

const ACTIONS = [
  { value: 'add', label: 'Add' },
  { value: 'rename', label: 'Rename' },
  { value: 'drop', label: 'Drop' },
  { value: 'cast', label: 'Cast' },
] as const;

function withAction(step: SchemaStep, action: SchemaStep['action']): SchemaStep {
  const column = 'column' in step ? step.column : '';
  const target = 'target' in step ? step.target : '';
  switch (action) {
    case 'add':
      return { action, target, expression: '' };
    case 'rename':
      return { action, column, target };
    case 'drop':
      return { action, column };
    case 'cast':
      return { action, column, type: 'string' };
  }
}

function StepFields({ item: step, name, row }: Row<SchemaStep>): ReactElement {
  // Each action has fields of its own.
  const fieldOf = <Step extends SchemaStep>(value: Step): FieldOf<Step> => fieldsOf<Step>({ ...row, value });
  return (
    <>
      <Columns widths="96px 1fr">
        <Select
          aria-label={`${name} action`}
          options={ACTIONS}
          value={step.action}
          onChange={(action) => row.onChange(withAction(step, action))}
        />
        {step.action === 'add' ? (
          <ColumnNameInput {...fieldOf(step)('target')} label={`${name} name`} />
        ) : (
          <ColumnSelect {...fieldOf(step)('column')} label={`${name} column`} />
        )}
      </Columns>
      {step.action === 'add' && <FormulaField {...fieldOf(step)('expression')} label={`${name} expression`} />}
      {step.action === 'rename' && (
        <Captioned caption="To">
          <ColumnNameInput {...fieldOf(step)('target')} label={`${name} new name`} placeholder="new name" />
        </Captioned>
      )}
      {step.action === 'cast' && (
        <Captioned caption="To">
          <TypeControl {...fieldOf(step)('type')} label={`${name} type`} />
        </Captioned>
      )}
    </>
  );
}

export function SchemaTransformForm({ field }: FormProps<'SchemaTransform'>): ReactElement {
  return (
    <FormBody>
      <Section title="Steps" hint="They apply in order. Other columns pass through.">
        <RowList<SchemaStep>
          {...field('steps')}
          noun="step"
          blank={{ action: 'add', target: '', expression: '' }}
          cards
        >
          {(row) => <StepFields {...row} />}
        </RowList>
      </Section>
    </FormBody>
  );
}

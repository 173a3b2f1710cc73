import type { SchemaStep } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Select } from '../../../ui';
import { ExpressionField } from '../expression/ExpressionField';
import { ColumnNameInput } from '../fields/ColumnNameInput';
import { ColumnSelect, TypeControl } from '../fields/controls';
import { Captioned, Columns, FormBody, Section } from '../fields/layout';
import type { FormProps } from '../form-props';
import { RowList, type Row } from '../lists/RowList';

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

function StepFields({ item: step, name, at, set }: Row<SchemaStep>): ReactElement {
  const path = at();
  return (
    <>
      <Columns widths="96px 1fr">
        <Select
          aria-label={`${name} action`}
          options={ACTIONS}
          value={step.action}
          onChange={(action) => set(withAction(step, action))}
        />
        {step.action === 'add' ? (
          <ColumnNameInput
            path={[...path, 'target']}
            label={`${name} name`}
            value={step.target}
            onChange={(target) => set({ ...step, target })}
          />
        ) : (
          <ColumnSelect
            path={[...path, 'column']}
            label={`${name} column`}
            value={step.column}
            onChange={(column) => set({ ...step, column })}
          />
        )}
      </Columns>
      {step.action === 'add' && (
        <Captioned caption="Value">
          <ExpressionField
            path={[...path, 'expression']}
            label={`${name} expression`}
            value={step.expression}
            onChange={(expression) => set({ ...step, expression })}
          />
        </Captioned>
      )}
      {step.action === 'rename' && (
        <Captioned caption="To">
          <ColumnNameInput
            path={[...path, 'target']}
            label={`${name} new name`}
            placeholder="new name"
            value={step.target}
            onChange={(target) => set({ ...step, target })}
          />
        </Captioned>
      )}
      {step.action === 'cast' && (
        <Captioned caption="To">
          <TypeControl
            path={[...path, 'type']}
            label={`${name} type`}
            value={step.type}
            onChange={(type) => set({ ...step, type })}
          />
        </Captioned>
      )}
    </>
  );
}

export function SchemaTransformForm({ config, onChange }: FormProps<'SchemaTransform'>): ReactElement {
  return (
    <FormBody>
      <Section title="Steps" hint="They apply in order. Other columns pass through.">
        <RowList<SchemaStep>
          path={['steps']}
          noun="step"
          items={config.steps}
          blank={{ action: 'add', target: '', expression: '' }}
          cards
          onChange={(steps) => onChange({ ...config, steps })}
        >
          {(row) => <StepFields {...row} />}
        </RowList>
      </Section>
    </FormBody>
  );
}

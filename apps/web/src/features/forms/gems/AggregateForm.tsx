import type { ReactElement } from 'react';
import { Checkbox } from '../../../ui';
import { ExpressionField } from '../expression/ExpressionField';
import { CellInput } from '../fields/CellInput';
import { FormBody, Hint, Section } from '../fields/layout';
import { Problems } from '../fields/Problems';
import type { FormProps } from '../form-props';
import { RowList } from '../lists/RowList';
import { TargetList } from '../lists/TargetList';

export function AggregateForm({ config, onChange }: FormProps<'Aggregate'>): ReactElement {
  const { pivot } = config;
  return (
    <FormBody>
      <Section title="Group by" hint={config.groupBy.length === 0 && 'With no key, all rows are one group.'}>
        <TargetList
          path={['groupBy']}
          noun="key"
          suggestsColumns
          items={config.groupBy}
          onChange={(groupBy) => onChange({ ...config, groupBy })}
        />
      </Section>
      <Section title="Aggregates">
        <TargetList
          path={['aggregates']}
          noun="aggregate"
          placeholder="sum(amount)"
          items={config.aggregates}
          onChange={(aggregates) => onChange({ ...config, aggregates })}
        />
      </Section>
      <Section>
        <Checkbox
          label="Pivot: a column for each value"
          checked={pivot !== undefined}
          onChange={(isOn) => onChange({ ...config, pivot: isOn ? { column: '', values: [] } : undefined })}
        />
        {pivot && (
          <>
            <ExpressionField
              path={['pivot', 'column']}
              label="Pivot column"
              placeholder="column to pivot on"
              value={pivot.column}
              onChange={(column) => onChange({ ...config, pivot: { ...pivot, column } })}
            />
            <Problems path={['pivot', 'column']} />
            <Hint>List the values that become columns. Rows with other values count towards none.</Hint>
            <RowList
              path={['pivot', 'values']}
              noun="value"
              items={pivot.values}
              blank={null}
              onChange={(values) => onChange({ ...config, pivot: { ...pivot, values } })}
            >
              {({ item, name, at, set }) => <CellInput path={at()} label={name} value={item} onChange={set} />}
            </RowList>
          </>
        )}
      </Section>
    </FormBody>
  );
}

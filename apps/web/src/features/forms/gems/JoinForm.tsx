import { findField, quoteName } from '@gemline/expr';
import { isBlank, sameName, type JoinType } from '@gemline/gems';
import type { ReactElement } from 'react';
import { ExpressionField } from '../expression/ExpressionField';
import { Columns, FormBody, Problems, Section, SelectField, Suggestions, TextField, type FormProps } from '../fields';
import { RowList } from '../lists';

const TYPES: readonly { value: JoinType; label: string }[] = [
  { value: 'inner', label: 'Inner: only the rows that match' },
  { value: 'left', label: 'Left: every left row, with its matches' },
  { value: 'right', label: 'Right: every right row, with its matches' },
  { value: 'full', label: 'Full: every row of both' },
  { value: 'semi', label: 'Semi: the left rows that have a match' },
  { value: 'anti', label: 'Anti: the left rows that have none' },
  { value: 'cross', label: 'Cross: every left row with every right row' },
];

const BROADCASTS = [
  { value: 'none', label: 'Spark decides' },
  { value: 'left', label: 'Left input' },
  { value: 'right', label: 'Right input' },
] as const;

export function JoinForm({
  config,
  inputs: [left = [], right = []],
  onChange,
  field,
}: FormProps<'Join'>): ReactElement {
  const emptyRow = config.keys.findIndex((pair) => isBlank(pair.left) && isBlank(pair.right));
  const nextRow = emptyRow < 0 ? config.keys.length : emptyRow;
  const sharedColumns = left
    .filter(({ name }) => findField(right, name))
    .map(({ name }) => ({ name, key: quoteName(name) }))
    .filter(({ key }) => !config.keys.some((pair) => sameName(pair.left, key)))
    .map(({ name, key }) => ({
      label: name,
      onSelect: () => onChange({ ...config, keys: config.keys.toSpliced(nextRow, 1, { left: key, right: key }) }),
    }));
  return (
    <FormBody>
      <SelectField label="Join type" {...field('type')} options={TYPES} />
      {config.type !== 'cross' && (
        <>
          <Section title="Keys" hint="Rows match where each left key equals its right key.">
            <RowList
              {...field('keys')}
              noun="key"
              blank={{ left: '', right: '' }}
              headings={{ names: ['Left', 'Right'] }}
            >
              {({ name, field }) => (
                <Columns>
                  <ExpressionField {...field('left')} label={`${name} left`} placeholder="left column" />
                  <ExpressionField {...field('right')} label={`${name} right`} placeholder="right column" />
                </Columns>
              )}
            </RowList>
            <Suggestions mono label="Add a column that both inputs have" items={sharedColumns} />
          </Section>
          <Section title="Condition" hint="Optional. Rows match only where it is true as well.">
            <ExpressionField
              {...field('condition')}
              label="Condition"
              placeholder="left.placed >= right.joined"
              columns={{ 'left.': left, 'right.': right }}
            />
            <Problems path={['condition']} />
          </Section>
        </>
      )}
      <Columns>
        <TextField label="Suffix" hint="For clashing right columns." {...field('rightSuffix')} />
        <SelectField<'none' | 'left' | 'right'>
          label="Broadcast"
          hint="Sent whole to every task."
          path={['broadcast']}
          options={BROADCASTS}
          value={config.broadcast ?? 'none'}
          onChange={(side) => onChange({ ...config, broadcast: side === 'none' ? undefined : side })}
        />
      </Columns>
    </FormBody>
  );
}

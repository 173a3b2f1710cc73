import type { Schema } from '@gemline/expr';
import type { GemConfig } from '@gemline/gems';
import type { ReactElement } from 'react';
import { ColumnChecklist, fieldsOf, Hint, Problems, SelectField, type Binding } from '../fields';
import { RowList } from '../lists/RowList';

type Subtotals = NonNullable<GemConfig<'Aggregate'>['subtotals']>;

const TYPES = [
  { value: 'rollup', label: 'For each level, from the first key down' },
  { value: 'cube', label: 'For every combination of keys' },
  { value: 'sets', label: 'For the combinations that I choose' },
] as const;

export function SubtotalFields({ keys, ...binding }: Binding<Subtotals> & { readonly keys: Schema }): ReactElement {
  const field = fieldsOf(binding);
  const { type, sets = [] } = binding.value;
  return (
    <>
      <SelectField {...field('type')} label="Subtotals" options={TYPES} />
      {type === 'sets' && (
        <RowList {...field('sets')} value={sets} noun="combination" blank={[]} cards>
          {({ name, row }) => <ColumnChecklist {...row} label={name} schema={keys} />}
        </RowList>
      )}
      <Problems path={field('sets').path} />
      <Hint>
        A key that a row leaves out is null, and <code>grouping(key)</code> is 1.
      </Hint>
    </>
  );
}

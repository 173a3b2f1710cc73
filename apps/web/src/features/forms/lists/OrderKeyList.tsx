import { nullsOf, type OrderKey } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Select } from '../../../ui';
import { ExpressionField } from '../expression/ExpressionField';
import { Columns } from '../fields/layout';
import { ColumnSuggestions } from './ColumnSuggestions';
import type { ListProps } from './list-props';
import { RowList } from './RowList';

const BLANK: OrderKey = { expression: '', direction: 'asc' };

const DIRECTIONS = [
  { value: 'asc', label: 'Ascending' },
  { value: 'desc', label: 'Descending' },
] as const;

export function OrderKeyList({ items, onChange }: Omit<ListProps<OrderKey>, 'path' | 'noun'>): ReactElement {
  return (
    <>
      <RowList path={['orderBy']} noun="order key" items={items} blank={BLANK} cards onChange={onChange}>
        {({ item, name, at, set }) => (
          <>
            <ExpressionField
              path={at('expression')}
              label={name}
              value={item.expression}
              onChange={(expression) => set({ ...item, expression })}
            />
            <Columns>
              <Select
                size="sm"
                aria-label={`${name} direction`}
                options={DIRECTIONS}
                value={item.direction}
                onChange={(direction) => set({ ...item, direction })}
              />
              <Select<'first' | 'last' | 'default'>
                size="sm"
                aria-label={`${name} nulls`}
                options={[
                  { value: 'default', label: `Nulls ${nullsOf({ ...item, nulls: undefined })} (default)` },
                  { value: 'first', label: 'Nulls first' },
                  { value: 'last', label: 'Nulls last' },
                ]}
                value={item.nulls ?? 'default'}
                onChange={(nulls) => set({ ...item, nulls: nulls === 'default' ? undefined : nulls })}
              />
            </Columns>
          </>
        )}
      </RowList>
      <ColumnSuggestions
        used={items.map(({ expression }) => expression)}
        onPick={(index, expression) =>
          onChange(items.toSpliced(index, 1, { ...(items.at(index) ?? BLANK), expression }))
        }
      />
    </>
  );
}

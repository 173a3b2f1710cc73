import { nullsOf, type OrderKey } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Select } from '../../../ui';
import { KeyField } from '../builders/call-fields';
import { Columns, type Binding } from '../fields';
import { ColumnSuggestions } from './ColumnSuggestions';
import { RowList } from './RowList';

const BLANK: OrderKey = { expression: '', direction: 'asc' };

const DIRECTIONS = [
  { value: 'asc', label: 'Ascending' },
  { value: 'desc', label: 'Descending' },
] as const;

export function OrderKeyList(list: Binding<OrderKey[]>): ReactElement {
  const { value: items, onChange } = list;
  return (
    <>
      <RowList {...list} noun="order key" blank={BLANK} cards>
        {({ item, name, row, field }) => (
          <>
            <KeyField {...field('expression')} label={name} />
            <Columns>
              <Select {...field('direction')} size="sm" aria-label={`${name} direction`} options={DIRECTIONS} />
              <Select<'first' | 'last' | 'default'>
                size="sm"
                aria-label={`${name} nulls`}
                options={[
                  { value: 'default', label: `Nulls ${nullsOf({ ...item, nulls: undefined })} (default)` },
                  { value: 'first', label: 'Nulls first' },
                  { value: 'last', label: 'Nulls last' },
                ]}
                value={item.nulls ?? 'default'}
                onChange={(nulls) => row.onChange({ ...item, nulls: nulls === 'default' ? undefined : nulls })}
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

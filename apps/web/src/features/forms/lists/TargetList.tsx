import { findField } from '@gemline/expr';
import type { TargetExpression } from '@gemline/gems';
import type { ReactElement, ReactNode } from 'react';
import { ExpressionField } from '../expression/ExpressionField';
import { ColumnNameInput, Columns, useInputColumns } from '../fields';
import { ColumnSuggestions } from './ColumnSuggestions';
import { RowList, type ListProps } from './RowList';

const WIDTHS = '1fr 2fr';

interface TargetListProps extends ListProps<TargetExpression> {
  readonly placeholder?: string;
  /** Offers the input's columns, to add as they are. */
  readonly suggestsColumns?: boolean;
  readonly actions?: ReactNode;
}

export function TargetList({ placeholder, suggestsColumns, ...props }: TargetListProps): ReactElement {
  const { value: items, onChange } = props;
  const schema = useInputColumns();
  return (
    <>
      <RowList
        {...props}
        blank={{ target: '', expression: '' }}
        headings={{ names: ['Name', 'Expression'], widths: WIDTHS }}
      >
        {({ item, name, field }) => (
          <Columns widths={WIDTHS}>
            <ColumnNameInput
              {...field('target')}
              label={`${name} name`}
              placeholder={findField(schema, item.expression.trim())?.name}
            />
            <ExpressionField {...field('expression')} label={`${name} expression`} placeholder={placeholder} />
          </Columns>
        )}
      </RowList>
      {suggestsColumns && (
        <ColumnSuggestions
          used={items.map(({ expression }) => expression)}
          onPick={(index, expression, name) =>
            onChange(items.toSpliced(index, 1, { target: items.at(index)?.target || name, expression }))
          }
        />
      )}
    </>
  );
}

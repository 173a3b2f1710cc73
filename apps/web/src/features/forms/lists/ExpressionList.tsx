import type { ReactElement } from 'react';
import { ExpressionField } from '../expression/ExpressionField';
import { ColumnSuggestions } from './ColumnSuggestions';
import { RowList, type ListProps } from './RowList';

export function ExpressionList(props: ListProps<string>): ReactElement {
  const { value: items, onChange } = props;
  return (
    <>
      <RowList {...props} blank="">
        {({ name, row }) => <ExpressionField {...row} label={name} />}
      </RowList>
      <ColumnSuggestions used={items} onPick={(index, expression) => onChange(items.toSpliced(index, 1, expression))} />
    </>
  );
}

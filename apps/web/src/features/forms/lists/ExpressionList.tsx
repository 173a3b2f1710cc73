import type { ReactElement } from 'react';
import { ExpressionField } from '../expression/ExpressionField';
import { ColumnSuggestions } from './ColumnSuggestions';
import type { ListProps } from './list-props';
import { RowList } from './RowList';

export function ExpressionList(props: ListProps<string>): ReactElement {
  const { items, onChange } = props;
  return (
    <>
      <RowList {...props} blank="">
        {({ item, name, at, set }) => <ExpressionField path={at()} label={name} value={item} onChange={set} />}
      </RowList>
      <ColumnSuggestions used={items} onPick={(index, expression) => onChange(items.toSpliced(index, 1, expression))} />
    </>
  );
}

import type { Schema } from '@gemline/expr';
import { pathKey, type ColumnDeclaration } from '@gemline/gems';
import type { ReactElement, ReactNode } from 'react';
import { KeyField } from '../builders/call-fields';
import { ColumnChecklist, ColumnNameInput, Columns, Problems, TypeControl, useInputColumns } from '../fields';
import { ColumnSuggestions } from './ColumnSuggestions';
import { RowList, type ListProps } from './RowList';

export function ExpressionList(props: ListProps<string>): ReactElement {
  const { value: items, onChange } = props;
  return (
    <>
      <RowList {...props} blank="">
        {({ name, row }) => <KeyField buckets {...row} label={name} />}
      </RowList>
      <ColumnSuggestions used={items} onPick={(index, expression) => onChange(items.toSpliced(index, 1, expression))} />
    </>
  );
}

/** A list of plain column names, picked from the input. */
export function ColumnList({
  path,
  label,
  value,
  schema,
  onChange,
}: Omit<ListProps<string>, 'noun'> & { readonly label: string; readonly schema?: Schema }): ReactElement {
  const input = useInputColumns();
  return (
    <div data-path={pathKey(path)}>
      <ColumnChecklist label={label} schema={schema ?? input} value={value} onChange={onChange} />
      <Problems path={path} />
    </div>
  );
}

export function DeclarationList(
  props: Omit<ListProps<ColumnDeclaration>, 'noun'> & { readonly actions?: ReactNode },
): ReactElement {
  return (
    <RowList {...props} noun="column" blank={{ name: '', type: 'string' }} headings={{ names: ['Name', 'Type'] }}>
      {({ name: label, field }) => (
        <Columns>
          <ColumnNameInput {...field('name')} label={`${label} name`} />
          <TypeControl {...field('type')} label={`${label} type`} />
        </Columns>
      )}
    </RowList>
  );
}

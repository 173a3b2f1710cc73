import { pathKey } from '@gemline/gems';
import type { ReactElement } from 'react';
import { ColumnChecklist } from '../fields/ColumnChecklist';
import { useInputColumns } from '../fields/form-context';
import { Problems } from '../fields/Problems';
import type { ListProps } from './list-props';

/** A list of plain column names, picked from the input. */
export function ColumnList({
  path,
  label,
  items,
  onChange,
}: Omit<ListProps<string>, 'noun'> & { readonly label: string }): ReactElement {
  return (
    <div data-path={pathKey(path)}>
      <ColumnChecklist label={label} schema={useInputColumns()} value={items} onChange={onChange} />
      <Problems path={path} />
    </div>
  );
}

import { pathKey } from '@gemline/gems';
import type { ReactElement } from 'react';
import { ColumnChecklist } from '../fields/ColumnChecklist';
import { useInputColumns } from '../fields/form-context';
import { Problems } from '../fields/Problems';
import type { ListProps } from './RowList';

/** A list of plain column names, picked from the input. */
export function ColumnList({
  path,
  label,
  value,
  onChange,
}: Omit<ListProps<string>, 'noun'> & { readonly label: string }): ReactElement {
  return (
    <div data-path={pathKey(path)}>
      <ColumnChecklist label={label} schema={useInputColumns()} value={value} onChange={onChange} />
      <Problems path={path} />
    </div>
  );
}

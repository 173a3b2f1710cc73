import type { ColumnDeclaration } from '@gemline/gems';
import type { ReactElement, ReactNode } from 'react';
import { ColumnNameInput } from '../fields/ColumnNameInput';
import { TypeControl } from '../fields/controls';
import { Columns } from '../fields/layout';
import { RowList, type ListProps } from './RowList';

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

import type { ColumnDeclaration } from '@gemline/gems';
import type { ReactElement, ReactNode } from 'react';
import { ColumnNameInput } from '../fields/ColumnNameInput';
import { TypeControl } from '../fields/controls';
import { Columns } from '../fields/layout';
import type { ListProps } from './list-props';
import { RowList } from './RowList';

export function DeclarationList(
  props: Omit<ListProps<ColumnDeclaration>, 'noun'> & { readonly actions?: ReactNode },
): ReactElement {
  return (
    <RowList {...props} noun="column" blank={{ name: '', type: 'string' }} headings={{ names: ['Name', 'Type'] }}>
      {({ item, name: label, at, set }) => (
        <Columns>
          <ColumnNameInput
            path={at('name')}
            label={`${label} name`}
            value={item.name}
            onChange={(name) => set({ ...item, name })}
          />
          <TypeControl
            path={at('type')}
            label={`${label} type`}
            value={item.type}
            onChange={(type) => set({ ...item, type })}
          />
        </Columns>
      )}
    </RowList>
  );
}

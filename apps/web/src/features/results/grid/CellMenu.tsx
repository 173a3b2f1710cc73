import { cellRule, filterRows } from '@gemline/gems/internal';
import { Copy, Filter, FilterX } from 'lucide-react';
import type { ReactElement } from 'react';
import { useEditorInstance } from '../../../state/document/provider';
import { previewWorkerOf } from '../../../state/preview/store';
import { Menu, toastError, type MenuItem } from '../../../ui';
import { applyGridEdit, useGridField } from '../columns/ColumnEdits';
import { lineAt } from '../view/cursor';
import { copyAtCursor } from '../view/take-away';
import styles from './DataGrid.module.css';
import type { CellMenuPlace, Grid } from './grid-actions';

/** What can be done with a cell's value, and then with its column. */
export function CellMenu({ grid, place }: { readonly grid: Grid; readonly place: CellMenuPlace }): ReactElement {
  const editor = useEditorInstance();
  const { view, page } = grid;
  const column = page.columns[place.column];
  const line = lineAt(page, place.line);
  const field = useGridField(view.spec.ref, column.name);
  // A page holds only the start of a long cell.
  const keep = (isKept: boolean) => async () => {
    if (!field || line?.kind !== 'row') return;
    const cell = await previewWorkerOf(editor).call('cell', { ref: view.spec.ref, column: column.name, row: line.row });
    if (cell !== undefined)
      applyGridEdit(editor, (pipeline) =>
        filterRows(pipeline, view.spec.ref, column.name, cellRule(field, cell, isKept)),
      );
  };
  const disabled = !field || !column.sortable;
  const items: MenuItem[] = [
    { label: 'Keep rows with this value', icon: Filter, disabled, onSelect: () => void keep(true)().catch(toastError) },
    {
      label: 'Drop rows with this value',
      icon: FilterX,
      disabled,
      onSelect: () => void keep(false)().catch(toastError),
    },
    { label: 'Copy', icon: Copy, shortcut: 'Mod+C', onSelect: () => void copyAtCursor(editor, view).catch(toastError) },
    'separator',
    { label: `More for ${column.name}…`, movesFocus: true, onSelect: () => grid.setDetailed(column.name) },
  ];
  const returnFocus = (event: Event): void => {
    event.preventDefault();
    grid.focus();
  };
  const anchor = (
    <button
      type="button"
      tabIndex={-1}
      aria-label="Cell"
      className={styles.menuAnchor}
      style={{ left: place.point.x, top: place.point.y }}
    />
  );
  return (
    <Menu
      open
      align="start"
      items={items}
      trigger={anchor}
      onOpenChange={() => grid.setMenu(undefined)}
      onCloseAutoFocus={returnFocus}
    />
  );
}

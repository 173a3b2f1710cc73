import { pathKey, type ConfigPath } from '@gemline/gems';
import { ArrowDown, ArrowUp, Copy, EllipsisVertical, Plus, Trash2 } from 'lucide-react';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Button, classNames, Menu, type MenuItem } from '../../../ui';
import { Buttons, Columns, fieldsOf, focusPath, Problems, type Binding, type FieldOf } from '../fields';
import styles from './RowList.module.css';

/** What every list of config rows is given. */
export interface ListProps<Item> extends Binding<Item[]> {
  /** What a row is called, in lower case. */
  readonly noun: string;
}

export interface Row<Item> {
  readonly item: Item;
  readonly index: number;
  /** Such as "Key 2", for the labels of its controls. */
  readonly name: string;
  /** The whole row. */
  readonly row: Binding<Item>;
  readonly field: FieldOf<Item>;
}

interface RowListProps<Item> extends ListProps<Item> {
  /** What "Add" appends. */
  readonly blank: Item;
  /** Draws each row as a card, for rows of several lines. */
  readonly cards?: boolean;
  /** Shown above the first row, for rows that are `Columns` of these widths. */
  readonly headings?: { readonly names: readonly string[]; readonly widths?: string };
  /** Shown beside "Add". */
  readonly actions?: ReactNode;
  rowMenu?(row: Row<Item>): MenuItem[];
  children(row: Row<Item>): ReactNode;
}

/** An ordered list of config rows that can be added, moved and removed, each with its problems below it. */
export function RowList<Item>(props: RowListProps<Item>): ReactElement {
  const { path, noun, value: items, blank, cards, headings, actions, rowMenu, children, onChange } = props;
  const root = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const addedRow = useRef<ConfigPath>(undefined);
  useEffect(() => {
    if (addedRow.current && root.current) focusPath(root.current, addedRow.current);
    addedRow.current = undefined;
  }, [items.length]);

  const add = (): void => {
    addedRow.current = [...path, items.length];
    onChange([...items, blank]);
  };
  const menuOf = (row: Row<Item>): MenuItem[] => {
    const { item, index } = row;
    const swapWith = (other: number) => () => onChange(items.with(index, items[other]).with(other, item));
    return [
      ...(rowMenu?.(row) ?? []),
      { label: 'Move up', icon: ArrowUp, disabled: index === 0, onSelect: swapWith(index - 1) },
      { label: 'Move down', icon: ArrowDown, disabled: index === items.length - 1, onSelect: swapWith(index + 1) },
      { label: 'Duplicate', icon: Copy, onSelect: () => onChange(items.toSpliced(index, 0, item)) },
    ];
  };
  const remove = (index: number): void => {
    if (index === items.length - 1) addButton.current?.focus();
    onChange(items.toSpliced(index, 1));
  };

  return (
    <div ref={root} className={styles.list} data-path={pathKey(path)}>
      {headings && items.length > 0 && (
        <div className={styles.headings} aria-hidden>
          <Columns widths={headings.widths}>
            {headings.names.map((name) => (
              <span key={name}>{name}</span>
            ))}
          </Columns>
        </div>
      )}
      {items.map((item, index) => {
        const name = `${noun[0].toUpperCase()}${noun.slice(1)} ${index + 1}`;
        const binding: Binding<Item> = {
          path: [...path, index],
          value: item,
          onChange: (next) => onChange(items.with(index, next)),
        };
        const row: Row<Item> = { item, index, name, row: binding, field: fieldsOf(binding) };
        return (
          <div key={index} className={classNames(styles.row, cards && styles.card)} data-path={pathKey(binding.path)}>
            <div className={styles.rowFields}>{children(row)}</div>
            <div className={styles.rowActions}>
              <Menu
                items={menuOf(row)}
                trigger={
                  <Button
                    variant="ghost"
                    size="sm"
                    icon={EllipsisVertical}
                    aria-label={`More for ${name.toLowerCase()}`}
                  />
                }
              />
              <Button
                variant="ghost"
                size="sm"
                icon={Trash2}
                aria-label={`Remove ${name.toLowerCase()}`}
                onClick={() => remove(index)}
              />
            </div>
            <Problems path={binding.path} />
          </div>
        );
      })}
      <Problems path={path} exact />
      <Buttons>
        <Button ref={addButton} size="sm" icon={Plus} onClick={add}>
          Add {noun}
        </Button>
        {actions}
      </Buttons>
    </div>
  );
}

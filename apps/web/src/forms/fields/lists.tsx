import { findField, quoteName } from '@gemline/expr';
import {
  nullsOf,
  sameName,
  type ColumnDeclaration,
  type ConfigPath,
  type OrderKey,
  type TargetExpression,
} from '@gemline/gems';
import type { ReactElement, ReactNode } from 'react';
import { Select } from '../../ui';
import { ExpressionField } from '../expression/ExpressionField';
import { ColumnChecklist } from './ColumnChecklist';
import { ColumnNameInput } from './ColumnNameInput';
import { COMMON_TYPES, SuggestingControl } from './controls';
import styles from './fields.module.css';
import { useColumnsAt, useControlMarks } from './form-context';
import { Columns } from './layout';
import { Problems } from './Problems';
import { RowList } from './RowList';
import { Suggestions } from './Suggestions';

interface ListProps<Item> {
  readonly path: ConfigPath;
  readonly noun: string;
  readonly items: readonly Item[];
  onChange(items: Item[]): void;
}

const COLUMNS_SUGGESTED = 12;

/** The input's columns that the list does not hold yet. */
function ColumnSuggestions({
  used,
  onPick,
}: {
  readonly used: readonly string[];
  onPick(expression: string, name: string): void;
}): ReactElement {
  const unused = useColumnsAt([]).filter(({ name }) => !used.some((text) => sameName(text.trim(), quoteName(name))));
  const items = unused
    .slice(0, COLUMNS_SUGGESTED)
    .map(({ name }) => ({ label: name, onSelect: () => onPick(quoteName(name), name) }));
  return <Suggestions mono label="Add an input column" items={items} />;
}

export function ExpressionList(props: ListProps<string>): ReactElement {
  const { items, onChange } = props;
  return (
    <>
      <RowList {...props} blank="">
        {({ item, name, at, set }) => <ExpressionField path={at()} label={name} value={item} onChange={set} />}
      </RowList>
      <ColumnSuggestions used={items} onPick={(expression) => onChange([...items, expression])} />
    </>
  );
}

const DIRECTIONS = [
  { value: 'asc', label: 'Ascending' },
  { value: 'desc', label: 'Descending' },
] as const;

export function OrderKeyList({ items, onChange }: Omit<ListProps<OrderKey>, 'path' | 'noun'>): ReactElement {
  return (
    <>
      <RowList
        path={['orderBy']}
        noun="order key"
        items={items}
        blank={{ expression: '', direction: 'asc' }}
        cards
        onChange={onChange}
      >
        {({ item, name, at, set }) => (
          <>
            <ExpressionField
              path={at('expression')}
              label={name}
              value={item.expression}
              onChange={(expression) => set({ ...item, expression })}
            />
            <Columns widths="2fr 3fr">
              <Select
                size="sm"
                aria-label={`${name} direction`}
                options={DIRECTIONS}
                value={item.direction}
                onChange={(direction) => set({ ...item, direction })}
              />
              <Select<'first' | 'last' | 'default'>
                size="sm"
                aria-label={`${name} nulls`}
                options={[
                  { value: 'default', label: `Nulls ${nullsOf({ ...item, nulls: undefined })} (default)` },
                  { value: 'first', label: 'Nulls first' },
                  { value: 'last', label: 'Nulls last' },
                ]}
                value={item.nulls ?? 'default'}
                onChange={(nulls) => set({ ...item, nulls: nulls === 'default' ? undefined : nulls })}
              />
            </Columns>
          </>
        )}
      </RowList>
      <ColumnSuggestions
        used={items.map(({ expression }) => expression)}
        onPick={(expression) => onChange([...items, { expression, direction: 'asc' }])}
      />
    </>
  );
}

interface TargetListProps extends ListProps<TargetExpression> {
  readonly placeholder?: string;
  /** Offers the input's columns, to add as they are. */
  readonly suggestsColumns?: boolean;
  readonly actions?: ReactNode;
}

export function TargetList({ placeholder, suggestsColumns, ...props }: TargetListProps): ReactElement {
  const { items, onChange } = props;
  const schema = useColumnsAt([]);
  return (
    <>
      <RowList {...props} blank={{ target: '', expression: '' }}>
        {({ item, name, at, set }) => (
          <Columns widths="2fr 3fr">
            <ColumnNameInput
              path={at('target')}
              label={`${name} name`}
              placeholder={findField(schema, item.expression.trim())?.name}
              value={item.target}
              onChange={(target) => set({ ...item, target })}
            />
            <ExpressionField
              path={at('expression')}
              label={`${name} expression`}
              placeholder={placeholder}
              value={item.expression}
              onChange={(expression) => set({ ...item, expression })}
            />
          </Columns>
        )}
      </RowList>
      {suggestsColumns && (
        <ColumnSuggestions
          used={items.map(({ expression }) => expression)}
          onPick={(expression, target) => onChange([...items, { target, expression }])}
        />
      )}
    </>
  );
}

export function DeclarationList(
  props: Omit<ListProps<ColumnDeclaration>, 'noun'> & { readonly actions?: ReactNode },
): ReactElement {
  return (
    <RowList {...props} noun="column" blank={{ name: '', type: 'string' }}>
      {({ item, name: label, at, set }) => (
        <Columns>
          <ColumnNameInput
            path={at('name')}
            label={`${label} name`}
            value={item.name}
            onChange={(name) => set({ ...item, name })}
          />
          <SuggestingControl
            path={at('type')}
            label={`${label} type`}
            options={COMMON_TYPES}
            value={item.type}
            onChange={(type) => set({ ...item, type })}
          />
        </Columns>
      )}
    </RowList>
  );
}

/** A list of plain column names, picked from the input. */
export function ColumnList({ path, noun, items, onChange }: ListProps<string>): ReactElement {
  return (
    <div className={styles.field} data-path={useControlMarks(path)['data-path']}>
      <ColumnChecklist label={noun} schema={useColumnsAt([])} value={items} onChange={onChange} />
      <Problems path={path} />
    </div>
  );
}

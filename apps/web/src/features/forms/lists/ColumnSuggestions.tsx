import { quoteName, typeName } from '@gemline/expr';
import { isBlank } from '@gemline/gems';
import { Search } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button, Popover, searchItems, SearchList } from '../../../ui';
import { Suggestions, useInputColumns } from '../fields';

const COLUMNS_SUGGESTED = 12;

interface ColumnSuggestionsProps {
  /** The expression of each row of the list. */
  readonly used: readonly string[];
  /** `index` is that of the first row without an expression, or else one past the last. */
  onPick(index: number, expression: string, name: string): void;
}

/** The input's columns that a list does not hold yet. */
export function ColumnSuggestions({ used, onPick }: ColumnSuggestionsProps): ReactElement {
  const index = [...used, ''].findIndex(isBlank);
  const [query, setQuery] = useState<string>();
  const usedNames = new Set(used.map((text) => text.trim().toLowerCase()));
  const items = useInputColumns()
    .filter(({ name }) => !usedNames.has(quoteName(name).toLowerCase()))
    .map(({ name, type }) => ({
      value: JSON.stringify(name),
      label: name,
      detail: typeName(type),
      onSelect: () => onPick(index, quoteName(name), name),
    }));
  const others = items.length - COLUMNS_SUGGESTED;
  return (
    <Suggestions mono label="Add an input column" items={items.slice(0, COLUMNS_SUGGESTED)}>
      {(others > 0 || query !== undefined) && (
        <Popover
          label="Input columns"
          open={query !== undefined}
          onOpenChange={(isOpen) => setQuery(isOpen ? '' : undefined)}
          trigger={
            <Button size="sm" variant="ghost" icon={Search}>
              {Math.max(others, 0)} more
            </Button>
          }
        >
          <SearchList
            mono
            label="Search columns"
            query={query ?? ''}
            items={searchItems(items, query ?? '')}
            onQuery={setQuery}
          />
        </Popover>
      )}
    </Suggestions>
  );
}

import { quoteName } from '@gemline/expr';
import { isBlank, sameName } from '@gemline/gems';
import type { ReactElement } from 'react';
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
  const items = useInputColumns()
    .filter(({ name }) => !used.some((text) => sameName(text.trim(), quoteName(name))))
    .slice(0, COLUMNS_SUGGESTED)
    .map(({ name }) => ({ label: name, onSelect: () => onPick(index, quoteName(name), name) }));
  return <Suggestions mono label="Add an input column" items={items} />;
}

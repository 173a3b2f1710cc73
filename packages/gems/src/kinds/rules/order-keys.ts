import type { Scope, SortKey } from '@gemline/expr/internal';
import type { OrderKey } from '../../model';
import { allOf, resolveKey } from './common-rules';
import type { Lowering } from './gem-kind';

export function nullsOf({ direction, nulls }: OrderKey): 'first' | 'last' {
  return nulls ?? (direction === 'asc' ? 'first' : 'last');
}

/** Nulls that come to stand first are said to, or `window-nulls-first` would offer to undo half of the reversal. */
export function reversedKey(key: OrderKey): OrderKey {
  const direction = key.direction === 'asc' ? 'desc' : 'asc';
  const nulls = nullsOf(key) === 'first' ? 'last' : 'first';
  return key.nulls || nulls === 'first' ? { ...key, direction, nulls } : { ...key, direction };
}

/** Resolves the list at `orderBy`. */
export function resolveOrder(
  lowering: Lowering,
  keys: readonly OrderKey[],
  scope: Scope,
): readonly SortKey[] | undefined {
  return allOf(
    keys.map((key, index) => {
      const expr = resolveKey(lowering, key.expression, ['orderBy', index, 'expression'], scope);
      return expr && { expr, direction: key.direction, nulls: nullsOf(key) };
    }),
  );
}

export function describeOrder(keys: readonly OrderKey[]): string {
  return keys.map(({ expression, direction }) => (direction === 'asc' ? expression : `${expression} desc`)).join(', ');
}

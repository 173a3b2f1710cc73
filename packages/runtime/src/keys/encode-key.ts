import { UnsupportedError, type SortKey } from '@gemline/expr';
import { asDictionary, halvesOf, validityOf, type Column } from '../columns';
import type { KeyPart } from './key-word';
import { float64Parts, int32Parts, int64Parts, type Nulls } from './number-parts';
import { boxedIdentities, boxedRanks, stringRanks } from './value-codes';

export interface SortColumn extends Pick<SortKey, 'direction' | 'nulls'> {
  readonly column: Column;
}

function keyParts(column: Column, nulls: Nulls, purpose: 'order' | 'equality'): KeyPart[] {
  switch (column.storage) {
    case 'unavailable':
      throw new UnsupportedError(column.reason);
    case 'int32':
      return int32Parts(column.values, nulls);
    case 'int64':
      return int64Parts(halvesOf(column.values), nulls);
    case 'float64':
      return float64Parts(column.values, nulls);
    case 'dictionary': {
      const bounds = { min: 0, max: Math.max(column.dictionary.length - 1, 0) };
      return int32Parts(purpose === 'order' ? stringRanks(column) : column.values, nulls, bounds);
    }
    case 'boxed':
      if (column.type.kind === 'string') return keyParts(asDictionary(column), nulls, purpose);
      return int32Parts(purpose === 'order' ? boxedRanks(column) : boxedIdentities(column), nulls);
  }
}

/** Parts that order the rows as the key does. */
export function orderParts({ column, direction, nulls }: SortColumn): KeyPart[] {
  const isAscending = direction === 'asc';
  const parts = keyParts(column, { valid: validityOf(column), areLow: (nulls === 'first') === isAscending }, 'order');
  return isAscending ? parts : parts.map((part) => ({ ...part, descending: !part.descending }));
}

/** Parts that are equal where Spark groups the rows together: null with null, NaN with NaN, -0.0 with 0.0. */
export function equalityParts(column: Column): KeyPart[] {
  return keyParts(column, { valid: validityOf(column), areLow: true }, 'equality');
}

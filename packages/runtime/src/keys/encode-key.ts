import { UnsupportedError, type SortKey } from '@gemline/expr';
import type { Column } from '../columns/column';
import { asDictionary } from '../columns/dictionary';
import { halvesOf } from '../columns/int64';
import { validityOf, type Mask } from '../columns/masks';
import type { KeyPart } from './key-word';
import { float64Parts, int32Part, int64Parts } from './number-parts';
import { boxedIdentities, boxedRanks, stringRanks } from './value-codes';

export interface SortColumn extends Pick<SortKey, 'direction' | 'nulls'> {
  readonly column: Column;
}

function valueParts(column: Column, valid: Mask, purpose: 'order' | 'equality'): KeyPart[] {
  switch (column.storage) {
    case 'unavailable':
      throw new UnsupportedError(column.reason);
    case 'int32':
      return [int32Part(column.values, valid)];
    case 'int64':
      return int64Parts(halvesOf(column.values), valid);
    case 'float64':
      return float64Parts(column.values, valid);
    case 'dictionary':
      return [int32Part(purpose === 'order' ? stringRanks(column) : column.values, valid)];
    case 'boxed':
      if (column.type.kind === 'string') return valueParts(asDictionary(column), valid, purpose);
      return [int32Part(purpose === 'order' ? boxedRanks(column) : boxedIdentities(column), valid)];
  }
}

function nullParts(valid: Mask, nulls: SortKey['nulls']): KeyPart[] {
  return valid ? [{ values: new Int32Array(valid), base: 0, bits: 1, descending: nulls === 'last' }] : [];
}

/** Parts that order the rows as the key does. */
export function orderParts({ column, direction, nulls }: SortColumn): KeyPart[] {
  const valid = validityOf(column);
  const parts = valueParts(column, valid, 'order').map((part) => ({ ...part, descending: direction === 'desc' }));
  return [...nullParts(valid, nulls), ...parts];
}

/** Parts that are equal where Spark groups the rows together: null with null, NaN with NaN, -0.0 with 0.0. */
export function equalityParts(column: Column): KeyPart[] {
  const valid = validityOf(column);
  return [...nullParts(valid, 'first'), ...valueParts(column, valid, 'equality')];
}

import { UnsupportedError, type SortKey } from '@gemline/expr';
import type { Column } from '../columns/column';
import { asDictionary } from '../columns/dictionary';
import { halvesOf } from '../columns/int64';
import { validityOf, type Mask } from '../columns/masks';
import { reverseWord, type KeyWord } from './key-word';
import { float64Words, int32Word, int64Words } from './number-words';
import { boxedIdentities, boxedRanks, stringRanks } from './value-codes';

export interface SortColumn extends Pick<SortKey, 'direction' | 'nulls'> {
  readonly column: Column;
}

function valueWords(column: Column, valid: Mask, purpose: 'order' | 'equality'): KeyWord[] {
  switch (column.storage) {
    case 'unavailable':
      throw new UnsupportedError(column.reason);
    case 'int32':
      return [int32Word(column.values, valid)];
    case 'int64':
      return int64Words(halvesOf(column.values), valid);
    case 'float64':
      return float64Words(column.values, valid);
    case 'dictionary':
      return [int32Word(purpose === 'order' ? stringRanks(column) : column.values, valid)];
    case 'boxed':
      if (column.type.kind === 'string') return valueWords(asDictionary(column), valid, purpose);
      return [int32Word(purpose === 'order' ? boxedRanks(column) : boxedIdentities(column), valid)];
  }
}

function nullsFirstWords(valid: Mask): KeyWord[] {
  return valid ? [{ codes: new Int32Array(valid), bits: 1 }] : [];
}

/** Words that order the rows as the key does. */
export function orderWords({ column, direction, nulls }: SortColumn): KeyWord[] {
  const valid = validityOf(column);
  const nullWords = nullsFirstWords(valid);
  const words = valueWords(column, valid, 'order').filter(({ bits }) => bits > 0);
  return [
    ...(nulls === 'first' ? nullWords : nullWords.map(reverseWord)),
    ...(direction === 'asc' ? words : words.map(reverseWord)),
  ];
}

/** Words that are equal where Spark groups the rows together: null with null, NaN with NaN, -0.0 with 0.0. */
export function equalityWords(column: Column): KeyWord[] {
  const valid = validityOf(column);
  return [...nullsFirstWords(valid), ...valueWords(column, valid, 'equality')];
}

import { comparator, STRING, valueKey } from '@gemline/expr';
import type { BoxedColumn, DictionaryColumn } from '../columns';

const SURROGATE = /[\ud800-\udfff]/;

const dictionaryRanks = new WeakMap<readonly string[], Int32Array>();

function rankDictionary(dictionary: readonly string[]): Int32Array {
  // The built-in order is by UTF-16 unit, which is Spark's order by code point as long as there are no surrogates.
  const compare = dictionary.some((text) => SURROGATE.test(text))
    ? comparator(STRING)
    : (left: string, right: string) => (left < right ? -1 : 1);
  const sorted = Array.from(dictionary.keys()).sort((left, right) => compare(dictionary[left], dictionary[right]));
  const ranks = new Int32Array(dictionary.length);
  sorted.forEach((code, rank) => (ranks[code] = rank));
  return ranks;
}

/** Numbers that order as the strings do. A dictionary is sorted once, however many columns share it. */
export function stringRanks({ values, dictionary, valid }: DictionaryColumn): Int32Array {
  const ranks = dictionaryRanks.get(dictionary) ?? rankDictionary(dictionary);
  dictionaryRanks.set(dictionary, ranks);
  const codes = new Int32Array(values.length);
  for (let row = 0; row < codes.length; row++) if (!valid || valid[row]) codes[row] = ranks[values[row]];
  return codes;
}

/** Numbers that order as the values do. */
export function boxedRanks({ values, type }: BoxedColumn): Int32Array {
  const ranks = new Int32Array(values.length);
  const rows = Array.from(values.keys()).filter((row) => values[row] !== null);
  if (rows.length === 0) return ranks;
  const compare = comparator(type);
  rows.sort((left, right) => compare(values[left], values[right]));
  for (let index = 1; index < rows.length; index++) {
    const [previous, row] = [rows[index - 1], rows[index]];
    ranks[row] = ranks[previous] + (compare(values[previous], values[row]) === 0 ? 0 : 1);
  }
  return ranks;
}

/** Numbers that are equal where the values are. This works for types without an order too. */
export function boxedIdentities({ values, type }: BoxedColumn): Int32Array {
  const codes = new Map<unknown, number>();
  return Int32Array.from(values, (value) => {
    const key = valueKey(value, type);
    const code = codes.get(key) ?? codes.size;
    codes.set(key, code);
    return code;
  });
}

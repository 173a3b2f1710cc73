import { childrenOf, type Expr } from '@gemline/expr';
import type { Column } from '../columns/column';
import { asDictionary } from '../columns/dictionary';
import { takeColumn } from '../columns/take';

function inputsOf(expr: Expr, known: ReadonlyMap<Expr, Column>): Expr[] {
  return known.has(expr) ? [expr] : childrenOf(expr).flatMap((child) => inputsOf(child, known));
}

/** An expression that reads one column of repeating strings is computed once for each string, and once for null. */
export function byDictionary(
  expr: Expr,
  known: ReadonlyMap<Expr, Column>,
  compute: (known: Map<Expr, Column>, rowCount: number) => Column,
): Column | undefined {
  const inputs = inputsOf(expr, known);
  const [source, other] = new Set(inputs.map((input) => known.get(input)));
  if (other || source?.storage !== 'dictionary' || source.dictionary.length * 2 > source.length) return undefined;
  const { type, dictionary, values: codes, valid } = source;
  const values = valid ? [...dictionary, null] : dictionary;
  const entries: Column = { storage: 'boxed', type, length: values.length, values };
  const results = compute(new Map(inputs.map((input) => [input, entries])), values.length);
  const coded = results.type.kind === 'string' ? asDictionary(results) : results;
  return takeColumn(coded, valid ? codes.map((code, row) => (valid[row] ? code : dictionary.length)) : codes);
}

import { descendantsOf, type Expr } from '@gemline/expr';
import type { PlacedExpr } from '@gemline/gems';
import { columnNamed, NO_ROW, takeColumn, type Column, type Table } from '../../columns';
import { evaluate } from '../../evaluate/evaluate';
import { placed, type Step } from '../step/step';

export type Side = 'left' | 'right';
export type JoinInputs = Readonly<Record<Side, Table>>;

/** Two lists of equal length. A row without a partner is paired with `NO_ROW`. */
export type RowPairs = Readonly<Record<Side, Int32Array>>;

const SIDES = ['left', 'right'] as const;

export function sidesRead(expr: Expr): Set<Side> {
  return new Set(descendantsOf(expr).flatMap((node) => (node.kind === 'column' ? [node.side ?? 'left'] : [])));
}

/** Computes an expression over both sides, for each pair. */
export function computeOverPairs(
  { expr, path }: PlacedExpr,
  inputs: JoinInputs,
  pairs: RowPairs,
  { environment }: Step,
): Column {
  const precomputed = new Map<Expr, Column>();
  for (const node of descendantsOf(expr)) {
    if (node.kind !== 'column') continue;
    const { side = 'left', name } = node;
    precomputed.set(node, takeColumn(columnNamed(inputs[side], name), pairs[side]));
  }
  const where = (pair: number): string =>
    SIDES.filter((side) => pairs[side][pair] !== NO_ROW)
      .map((side) => `${side} row ${pairs[side][pair] + 1}`)
      .join(' and ');
  const table = { schema: [], columns: [], rowCount: pairs.left.length };
  return precomputed.get(expr) ?? placed(path, where, () => evaluate(expr, table, { environment, precomputed }));
}

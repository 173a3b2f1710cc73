import { inputRelations, resolveExpression, type Expr, type Field, type Semantics } from '@gemline/expr/internal';
import { columnOf, extend, type Plan } from '../../plan';
import type { Reading } from '../formats/source-facts';

/** What a scanned column stands for. The preview and the job compute it from the same `decoding`. */
export function storedValueOf(scanned: Field, decoding: string | undefined, semantics: Semantics): Expr {
  if (decoding === undefined) return columnOf(scanned);
  const { expr, problems } = resolveExpression(decoding, {
    relations: inputRelations([scanned]),
    placement: { kind: 'row', name: 'a Source' },
    semantics,
    parameters: new Map(),
  });
  if (!expr) throw new Error(`${scanned.name} cannot be decoded: ${problems[0].message}`);
  return expr;
}

/** Replaces each column that only encodes its values. The reading then describes the new plan. */
export function decodeScan(scan: Plan, reading: Reading, semantics: Semantics): { plan: Plan; reading: Reading } {
  const decoded = reading.columns
    .filter(({ decoding, skip }) => decoding && !skip)
    .map(({ scanned, decoding }) => ({ name: scanned.name, expr: storedValueOf(scanned, decoding, semantics) }));
  if (decoded.length === 0) return { plan: scan, reading };
  const plan = extend(scan, decoded);
  const columns = reading.columns.map((column, index) => ({ ...column, scanned: plan.schema[index] }));
  return { plan, reading: { ...reading, columns } };
}

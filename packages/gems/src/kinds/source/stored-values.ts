import { resolveExpression, type Expr, type Field } from '@gemline/expr';
import { columnOf, extend } from '../../plan/build-plan';
import type { Plan } from '../../plan/plan';
import type { Reading } from './source-facts';

/** What a scanned column stands for. The preview and the job compute it from the same `decoding`. */
export function storedValueOf(scanned: Field, decoding: string | undefined, timeZone: string): Expr {
  if (decoding === undefined) return columnOf(scanned);
  const { expr, problems } = resolveExpression(decoding, {
    schema: [scanned],
    placement: { kind: 'row', name: 'a Source' },
    timeZone,
    sparkVersion: '4',
    parameters: new Map(),
  });
  if (!expr) throw new Error(`${scanned.name} cannot be decoded: ${problems[0].message}`);
  return expr;
}

/** Replaces each column that only encodes its values. The reading then describes the new plan. */
export function decodeScan(scan: Plan, reading: Reading, timeZone: string): { plan: Plan; reading: Reading } {
  const decoded = reading.columns
    .filter(({ decoding, skip }) => decoding && !skip)
    .map(({ scanned, decoding }) => ({ name: scanned.name, expr: storedValueOf(scanned, decoding, timeZone) }));
  if (decoded.length === 0) return { plan: scan, reading };
  const plan = extend(scan, decoded);
  const columns = reading.columns.map((column, index) => ({ ...column, scanned: plan.schema[index] }));
  return { plan, reading: { ...reading, columns } };
}

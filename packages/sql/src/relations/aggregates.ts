import {
  BIGINT,
  INT,
  mainName,
  type AggregateExpr,
  type DataType,
  type Expr,
  type SortKey,
  type WindowExpr,
} from '@gemline/expr/internal';
import { Untranslatable } from '../syntax/problems';
import { literal } from './columns';

export function aggregateCall(name: string, args: readonly Expr[], type: DataType): AggregateExpr {
  return { kind: 'aggregate', name, args, distinct: false, ignoreNulls: false, type };
}

export const ROW_COUNT = aggregateCall('count', [], BIGINT);

export function rowNumber(partitionBy: readonly Expr[], orderBy: readonly SortKey[]): WindowExpr {
  return { kind: 'window', call: aggregateCall('row_number', [], INT), spec: { partitionBy, orderBy }, type: INT };
}

/** `value` is the call's result after an outer join, which is null where the call would have had no rows. */
export function withEmptyResult(call: Expr, value: Expr): Expr {
  if (call.kind !== 'aggregate' || call.reason)
    throw new Untranslatable('A correlated aggregate that the preview lacks', call.span);
  const name = mainName(call);
  const isCount = /count/.test(name);
  if (!isCount && !name.startsWith('collect_')) return value;
  return { kind: 'call', name: 'coalesce', args: [value, literal(call.type, isCount ? 0n : [])], type: call.type };
}

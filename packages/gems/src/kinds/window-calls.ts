import { BIGINT, INT, type Expr, type SortKey, type WindowExpr } from '@gemline/expr';

const PLAIN_CALL = { kind: 'aggregate', args: [], distinct: false, ignoreNulls: false } as const;

export function rowNumberOver(partitionBy: readonly Expr[], orderBy: readonly SortKey[]): WindowExpr {
  return {
    kind: 'window',
    type: INT,
    call: { ...PLAIN_CALL, name: 'row_number', type: INT },
    spec: { partitionBy, orderBy },
  };
}

export function rowCountOver(partitionBy: readonly Expr[]): WindowExpr {
  return {
    kind: 'window',
    type: BIGINT,
    call: { ...PLAIN_CALL, name: 'count', type: BIGINT },
    spec: { partitionBy, orderBy: [] },
  };
}

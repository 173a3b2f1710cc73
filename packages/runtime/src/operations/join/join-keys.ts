import { buildCall, mapChildren, sameType, type Expr } from '@gemline/expr/internal';
import { concatColumns, intersectMasks, validityOf, type Column } from '../../columns';
import { computeScalar, type ComputeContext } from '../../compute/compute-scalar';
import { RowError } from '../../errors/row-error';
import { bucketRows, groupRows, type Buckets } from '../../keys';
import { conjuncts } from '../step/conditions';
import { sidesRead, type JoinInputs, type Side } from './row-pairs';

interface Equality {
  /** The left rows' values, then the right rows'. */
  readonly values: Column;
  readonly matchesNulls: boolean;
}

/** The rows that may match, by the equalities in a join's condition. Without any, all of them may. */
export interface Candidates {
  /** By left row, its key's number, or -1 for a null that matches nothing. */
  readonly leftKeys: Int32Array;
  /** The right rows by key. */
  readonly right: Buckets;
  /** The rest of the condition. */
  readonly residual?: Expr;
}

export function withoutSides(expr: Expr): Expr {
  return expr.kind === 'column' ? { ...expr, side: undefined } : mapChildren(expr, withoutSides);
}

function asEquality(term: Expr, inputs: JoinInputs, context: ComputeContext): Equality | undefined {
  if (term.kind !== 'call' || !['=', '<=>'].includes(term.name)) return undefined;
  const operandOf = (side: Side): Expr | undefined =>
    term.args.find((arg) => sidesRead(arg).size === 1 && sidesRead(arg).has(side));
  const [left, right] = [operandOf('left'), operandOf('right')];
  if (!left || !right || !sameType(left.type, right.type)) return undefined;
  try {
    const parts = [
      computeScalar(withoutSides(left), inputs.left, context),
      computeScalar(withoutSides(right), inputs.right, context),
    ];
    return { values: concatColumns(left.type, parts), matchesNulls: term.name === '<=>' };
  } catch (error) {
    // An earlier term may keep the failing row away from this one. Testing pair by pair will tell.
    if (error instanceof RowError) return undefined;
    throw error;
  }
}

export function findCandidates(condition: Expr | undefined, inputs: JoinInputs, context: ComputeContext): Candidates {
  const terms = (condition ? conjuncts(condition) : []).map((term) => ({
    term,
    equality: asEquality(term, inputs, context),
  }));
  const equalities = terms.flatMap(({ equality }) => equality ?? []);
  const others = terms.filter(({ equality }) => !equality).map(({ term }) => term);
  const leftCount = inputs.left.rowCount;
  const { ids, count } = groupRows(
    equalities.map(({ values }) => values),
    leftCount + inputs.right.rowCount,
  );
  const canMatch = intersectMasks(
    equalities.map(({ values, matchesNulls }) => (matchesNulls ? undefined : validityOf(values))),
  );
  if (canMatch) for (let row = 0; row < ids.length; row++) if (!canMatch[row]) ids[row] = -1;
  return {
    leftKeys: ids.subarray(0, leftCount),
    right: bucketRows({ ids: ids.subarray(leftCount), count }),
    residual:
      others.length > 0 ? others.reduce((all, term) => buildCall('and', [all, term], context.environment)) : undefined,
  };
}

/** How many right rows share a left row's key. */
export function candidateCount({ leftKeys, right: { starts } }: Candidates, leftRow: number): number {
  const key = leftKeys[leftRow];
  return key < 0 ? 0 : starts[key + 1] - starts[key];
}

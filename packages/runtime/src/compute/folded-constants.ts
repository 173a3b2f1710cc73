import { childrenOf, isConstant, type Expr } from '@gemline/expr';
import { KERNELS } from '../kernels/registry';
import { mainName } from './main-name';

function isConditional(expr: Expr): boolean {
  return expr.kind === 'case' || (expr.kind === 'call' && KERNELS[mainName(expr)]?.mode === 'lazy');
}

/** The parts that Spark computes while it plans, and that fail it then. A failure inside a branch waits for a row. */
export function foldedConstants(expr: Expr): Expr[] {
  if (isConstant(expr)) return [expr];
  return isConditional(expr) ? [] : childrenOf(expr).flatMap(foldedConstants);
}

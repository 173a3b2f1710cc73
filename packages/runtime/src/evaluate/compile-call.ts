import { childrenOf, isConstant, type CallExpr, type Expr, type Value } from '@gemline/expr';
import { foldConstant, mainName } from '@gemline/expr/internal';
import type { CellReader } from '../columns';
import type { Environment, LazyArguments } from '../kernels/define/kernel';
import { KERNELS } from '../kernels/registry';

export type CompiledLambda = (row: number, values: readonly Value[]) => Value;

type Compute = (...args: Value[]) => Value;

/** As in Spark, the arguments after a null are not computed. One and two arguments are most calls, and need no array. */
function strictly(compute: Compute, args: readonly CellReader[]): CellReader {
  const [readFirst, readSecond] = args;
  if (args.length === 1) {
    return (row) => {
      const first = readFirst(row);
      return first === null ? null : compute(first);
    };
  }
  if (args.length === 2) {
    return (row) => {
      const first = readFirst(row);
      const second = first === null ? null : readSecond(row);
      return second === null ? null : compute(first, second);
    };
  }
  return (row) => {
    const values: Value[] = [];
    for (const read of args) {
      const value = read(row);
      if (value === null) return null;
      values.push(value);
    }
    return compute(...values);
  };
}

function lazily(compute: (args: LazyArguments) => Value, args: readonly (CellReader | CompiledLambda)[]): CellReader {
  let current = 0;
  const lambdas = args.map(
    (argument) =>
      (...values: Value[]) =>
        argument(current, values),
  );
  const lazyArguments: LazyArguments = {
    value: (position) => (args[position] as CellReader)(current),
    lambda: (position) => lambdas[position],
  };
  return (row) => {
    current = row;
    return compute(lazyArguments);
  };
}

export function compileCall(
  call: CallExpr,
  args: readonly (CellReader | CompiledLambda)[],
  environment: Environment,
): CellReader {
  const kernel = KERNELS[mainName(call)];
  if (kernel.mode === 'lazy') return lazily(kernel.bind(call, environment), args);
  const readers = args as readonly CellReader[];
  // Spark's optimizer replaces such a call with null, so that its other arguments cannot fail.
  const hasNullConstant = call.args.some((argument) => foldConstant(argument, environment)?.value === null);
  if (kernel.mode === 'strict' && hasNullConstant) return () => null;
  const compute = kernel.bind(call, environment) as Compute;
  if (kernel.mode === 'nullable') return (row) => compute(...readers.map((read) => read(row)));
  return kernel.startsRight?.(call)
    ? strictly((right, left) => compute(left, right), readers.toReversed())
    : strictly(compute, readers);
}

function isConditional(expr: Expr): boolean {
  return expr.kind === 'case' || (expr.kind === 'call' && KERNELS[mainName(expr)]?.mode === 'lazy');
}

/** The parts that Spark computes while it plans, and that fail it then. A failure inside a branch waits for a row. */
export function foldedConstants(expr: Expr): Expr[] {
  if (isConstant(expr)) return [expr];
  return isConditional(expr) ? [] : childrenOf(expr).flatMap(foldedConstants);
}

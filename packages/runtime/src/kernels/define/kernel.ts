import { ValueError, type CallExpr, type Semantics, type Value } from '@gemline/expr/internal';

/** What stays the same for every row of a preview. */
export interface Environment extends Semantics {
  /** `current_timestamp()`, in microseconds since 1970. */
  readonly now: bigint;
}

/** A lambda argument, ready to call. */
type Lambda = (...values: Value[]) => Value;

/** The arguments of one row, each computed only when it is asked for. */
export interface LazyArguments {
  value(position: number): Value;
  lambda(position: number): Lambda;
}

/**
 * How a scalar function is computed. `bind` runs once for each call in the plan, sees its types and literal arguments,
 * and returns the function for one row. Either may throw `ValueError` or `UnsupportedError`.
 */
export type Kernel =
  /** A null argument gives null, without a call. */
  | {
      readonly mode: 'strict';
      bind(call: CallExpr, environment: Environment): (...args: never[]) => Value;
      /** Whether the second of two arguments is computed first, so that its null keeps the other from failing. */
      startsRight?(call: CallExpr): boolean;
    }
  /** It sees nulls. */
  | { readonly mode: 'nullable'; bind(call: CallExpr, environment: Environment): (...args: never[]) => Value }
  /** It decides which arguments are computed, as `if` does, or takes a lambda. */
  | { readonly mode: 'lazy'; bind(call: CallExpr, environment: Environment): (args: LazyArguments) => Value };

/** Kernels by the catalog's main name for the function. */
export type Kernels = Readonly<Record<string, Kernel>>;

type RowFunction = (...args: never[]) => Value;
type Bind<Bound> = (call: CallExpr, environment: Environment) => Bound;

export function strict(bind: Bind<RowFunction>, startsRight?: (call: CallExpr) => boolean): Kernel {
  return { mode: 'strict', bind, startsRight };
}

/** A strict kernel that needs neither its types nor the environment. */
export function plain(compute: RowFunction): Kernel {
  return strict(() => compute);
}

export function nullable(bind: Bind<RowFunction>): Kernel {
  return { mode: 'nullable', bind };
}

export function lazy(bind: Bind<(args: LazyArguments) => Value>): Kernel {
  return { mode: 'lazy', bind };
}

/** For `try_` functions. With a code, other failures still get through. */
export function nullOnFailure(compute: RowFunction, code?: string): RowFunction {
  return (...args) => {
    try {
      return compute(...args);
    } catch (error) {
      if (error instanceof ValueError && (code === undefined || error.code === code)) return null;
      throw error;
    }
  };
}

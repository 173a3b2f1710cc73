import type { CallExpr, Value } from '@gemline/expr';

/** What stays the same for every row of a preview. */
export interface Environment {
  readonly timeZone: string;
  /** `current_timestamp()`, in microseconds since 1970. */
  readonly now: bigint;
}

/** A lambda argument, ready to call. */
export type Lambda = (...values: Value[]) => Value;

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

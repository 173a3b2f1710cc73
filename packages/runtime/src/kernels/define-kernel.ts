import { ValueError, type CallExpr, type Value } from '@gemline/expr';
import type { Environment, Kernel, LazyArguments } from './kernel';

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

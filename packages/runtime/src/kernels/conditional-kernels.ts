import { caster, comparator, INT, widerType, type Value } from '@gemline/expr';
import type { Kernel, Kernels, LazyArguments } from './kernel';
import { castAndCompare } from './operators/comparison-kernels';

function choice(compute: (args: LazyArguments) => Value): Kernel {
  return { mode: 'lazy', bind: () => compute };
}

function test(holds: (value: Value) => boolean): Kernel {
  return { mode: 'nullable', bind: () => holds };
}

const coalesce: Kernel = {
  mode: 'lazy',
  bind: (call) => (args) => {
    let value: Value = null;
    for (let position = 0; value === null && position < call.args.length; position++) value = args.value(position);
    return value;
  },
};

const nullif: Kernel = {
  mode: 'lazy',
  bind({ args: [first, second] }, { timeZone }) {
    const compare = castAndCompare(first.type, second.type, timeZone);
    return (args) => {
      const value = args.value(0);
      return value === null || compare(value, args.value(1)) === 0 ? null : value;
    };
  },
};

const nullifzero: Kernel = {
  mode: 'strict',
  bind({ type }, { timeZone }) {
    const toNumber = caster(type, widerType([type, INT]) ?? type, timeZone);
    return (value: Value) => (Number(toNumber(value)) === 0 ? null : value);
  },
};

const zeroifnull: Kernel = {
  mode: 'nullable',
  bind({ type }, { timeZone }) {
    const zero = caster(INT, type, timeZone)(0);
    return (value: Value) => value ?? zero;
  },
};

/** Of equal values, such as 0.0 and -0.0, the first wins. */
function extreme(direction: 1 | -1): Kernel {
  return {
    mode: 'nullable',
    bind({ type }) {
      const compare = comparator(type);
      const better = (best: Value, value: Value): Value =>
        best === null || (value !== null && direction * compare(value, best) > 0) ? value : best;
      return (...values: Value[]) => values.reduce(better);
    },
  };
}

export const CONDITIONAL_KERNELS: Kernels = {
  coalesce,
  ifnull: coalesce,
  if: choice((args) => args.value(args.value(0) ? 1 : 2)),
  nvl2: choice((args) => args.value(args.value(0) === null ? 2 : 1)),
  nanvl: choice((args) => {
    const value = args.value(0);
    return Number.isNaN(value) ? args.value(1) : value;
  }),
  nullif,
  nullifzero,
  zeroifnull,
  isnull: test((value) => value === null),
  isnotnull: test((value) => value !== null),
  isnan: test(Number.isNaN),
  greatest: extreme(1),
  least: extreme(-1),
};

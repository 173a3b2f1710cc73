import { caster, INT, widerType, type Value } from '@gemline/expr/internal';
import { extremeOf } from './collection/elements';
import { lazy, nullable, strict, type Kernel, type Kernels } from './define/kernel';
import { castAndCompare } from './operators/comparison-kernels';

const coalesce = lazy((call) => (args) => {
  let value: Value = null;
  for (let position = 0; value === null && position < call.args.length; position++) value = args.value(position);
  return value;
});

const nullif = lazy(({ args: [first, second] }, semantics) => {
  const compare = castAndCompare(first.type, second.type, semantics);
  return (args) => {
    const value = args.value(0);
    return value === null || compare(value, args.value(1)) === 0 ? null : value;
  };
});

const nullifzero = strict(({ type }, semantics) => {
  const toNumber = caster(type, widerType([type, INT]) ?? type, semantics);
  return (value: Value) => (Number(toNumber(value)) === 0 ? null : value);
});

const zeroifnull = nullable(({ type }, semantics) => {
  const zero = caster(INT, type, semantics)(0);
  return (value: Value) => value ?? zero;
});

function extreme(direction: 1 | -1): Kernel {
  return nullable(({ type }) => {
    const pick = extremeOf(type, direction);
    return (...values: Value[]) => pick(values);
  });
}

export const CONDITIONAL_KERNELS: Kernels = {
  coalesce,
  ifnull: coalesce,
  if: lazy(() => (args) => args.value(args.value(0) ? 1 : 2)),
  nvl2: lazy(() => (args) => args.value(args.value(0) === null ? 2 : 1)),
  nanvl: lazy(() => (args) => {
    const value = args.value(0);
    return Number.isNaN(value) ? args.value(1) : value;
  }),
  nullif,
  nullifzero,
  zeroifnull,
  isnull: nullable(() => (value: Value) => value === null),
  isnotnull: nullable(() => (value: Value) => value !== null),
  isnan: nullable(() => Number.isNaN),
  greatest: extreme(1),
  least: extreme(-1),
};

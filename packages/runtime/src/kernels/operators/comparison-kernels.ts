import { comparator, valueKey, type CallExpr, type DataType, type Value } from '@gemline/expr';
import { caster, foldConstant, type Semantics } from '@gemline/expr/internal';
import {
  lazy,
  nullable,
  plain,
  strict,
  type Environment,
  type Kernel,
  type Kernels,
  type LazyArguments,
} from '../define/kernel';

/** Whether each holds, given the sign of left minus right. */
export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  '=': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

function comparing(holds: (order: number) => boolean): (call: CallExpr) => (left: Value, right: Value) => boolean {
  return ({ args }) => {
    const compare = comparator(args[0].type);
    return (left, right) => holds(compare(left, right));
  };
}

/** Compares a value that still has its own type with one that has their common type. Null if either is. */
export function castAndCompare(
  from: DataType,
  to: DataType,
  semantics: Semantics,
): (value: Value, other: Value) => number | null {
  const [cast, compare] = [caster(from, to, semantics), comparator(to)];
  return (value, other) => {
    const common = cast(value);
    return common === null || other === null ? null : compare(common, other);
  };
}

/** AND, which false decides, or OR, which true does. */
function logic(deciding: boolean): Kernel {
  return lazy(({ args }, semantics) => {
    // Spark's optimizer drops the left side, so that it cannot fail.
    if (foldConstant(args[1], semantics)?.value === deciding) return () => deciding;
    return (operands) => {
      const left = operands.value(0);
      if (left === deciding) return deciding;
      const right = operands.value(1);
      return left === null && right !== deciding ? null : right;
    };
  });
}

function bindBetween({ args }: CallExpr, semantics: Environment): (operands: LazyArguments) => Value {
  const [withLow, withHigh] = args.slice(1).map(({ type }) => castAndCompare(args[0].type, type, semantics));
  return (operands) => {
    const value = operands.value(0);
    if (value === null) return null;
    const low = withLow(value, operands.value(1));
    if (low !== null && low < 0) return false;
    const high = withHigh(value, operands.value(2));
    if (high !== null && high > 0) return false;
    return low === null || high === null ? null : true;
  };
}

function bindIn({ args }: CallExpr, semantics: Environment): (operands: LazyArguments) => Value {
  const { type } = args[0];
  const constants = args.slice(1).map((item) => foldConstant(item, semantics)?.value);
  const keys = constants.every((item) => item !== undefined) && new Set(constants.map((item) => valueKey(item, type)));
  const compare = comparator(type);
  return (operands) => {
    const value = operands.value(0);
    if (value === null) return null;
    if (keys) return keys.has(valueKey(value, type)) || (keys.has(null) ? null : false);
    let otherwise: false | null = false;
    for (let position = 1; position < args.length; position++) {
      const item = operands.value(position);
      if (item === null) otherwise = null;
      else if (compare(value, item) === 0) return true;
    }
    return otherwise;
  };
}

const nullSafeEqual = nullable(comparing(COMPARISONS['=']));

export const COMPARISON_KERNELS: Kernels = {
  ...Object.fromEntries(Object.entries(COMPARISONS).map(([name, holds]) => [name, strict(comparing(holds))])),
  '<=>': nullSafeEqual,
  equal_null: nullSafeEqual,
  and: logic(false),
  or: logic(true),
  not: plain((condition: boolean) => !condition),
  between: lazy(bindBetween),
  in: lazy(bindIn),
};

import { FLOAT, isIntegral, isInterval, type DataType } from '../types/data-type';
import { isNested } from '../types/schema';
import { sameType } from '../types/type-name';
import { widerNested, type Widen } from './wider-nested';
import { tightestType, widenAll, widerTypeWithoutStrings } from './wider-type';

/** Spark's rules from before ANSI mode, at every depth: an integer and a float give a float. */
function beforeAnsi(widenPlain: Widen): Widen {
  const widen = (left: DataType, right: DataType): DataType | undefined => {
    if (isNested(left) && isNested(right)) return widerNested(left, right, widen, widen);
    const pair = [left, right];
    return pair.some(isIntegral) && pair.some(({ kind }) => kind === 'float') ? FLOAT : widenPlain(left, right);
  };
  return widen;
}

/** Collection functions widen by those rules, but make no interval into another. */
function asInCollections(widenPlain: Widen): Widen {
  return beforeAnsi((left, right) =>
    isInterval(left) && isInterval(right) && !sameType(left, right) ? undefined : widenPlain(left, right),
  );
}

const withoutStrings: Widen = (left, right) => widerTypeWithoutStrings([left, right]);

/** The type of the column that unpivot makes of these. Unlike a union, it reads no string as another type. */
export function unpivotedType(types: readonly DataType[]): DataType | undefined {
  return widenAll(types, beforeAnsi(withoutStrings));
}

/** For `array_contains` and `map_contains_key`. */
export const widerElementType: Widen = asInCollections(withoutStrings);

/** For the other functions, which never change a decimal. */
export const tightestElementType: Widen = asInCollections(tightestType);

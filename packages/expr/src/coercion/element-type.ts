import { FLOAT, isIntegral, isInterval, type DataType } from '../types/data-type';
import { isNested } from '../types/schema';
import { sameType } from '../types/type-name';
import { widerNested, type Widen } from './wider-nested';
import { tightestType, widerTypeWithoutStrings } from './wider-type';

/**
 * Collection functions widen by Spark's rules from before ANSI mode, at every depth. There an integer and a float give
 * a float, and no interval becomes another.
 */
function asInCollections(widenPlain: Widen): Widen {
  const widen = (left: DataType, right: DataType): DataType | undefined => {
    if (isNested(left) && isNested(right)) return widerNested(left, right, widen, widen);
    if (isInterval(left) && isInterval(right)) return sameType(left, right) ? left : undefined;
    const pair = [left, right];
    return pair.some(isIntegral) && pair.some(({ kind }) => kind === 'float') ? FLOAT : widenPlain(left, right);
  };
  return widen;
}

/** For `array_contains` and `map_contains_key`. */
export const widerElementType: Widen = asInCollections((left, right) => widerTypeWithoutStrings([left, right]));

/** For the other functions, which never change a decimal. */
export const tightestElementType: Widen = asInCollections(tightestType);

import { widerInterval } from '../datetime/intervals/interval-units';
import {
  BIGINT,
  DOUBLE,
  isDatetime,
  isFloating,
  isIntegral,
  isInterval,
  isNumeric,
  VOID,
  type DataType,
} from '../types/data-type';
import { decimalFor, widerDecimal } from '../types/decimal-types';
import { isNested } from '../types/schema';
import { sameType } from '../types/type-name';
import { widerNested, type Widen } from './wider-nested';

/** Of two integers, or of two datetimes, the later one here holds the other. */
const PRECEDENCE = ['tinyint', 'smallint', 'int', 'bigint', 'date', 'timestamp_ntz', 'timestamp'];

function later(left: DataType, right: DataType): DataType {
  return PRECEDENCE.indexOf(left.kind) > PRECEDENCE.indexOf(right.kind) ? left : right;
}

function widerNumber(left: DataType, right: DataType): DataType {
  if (isFloating(left) || isFloating(right)) return DOUBLE;
  if (isIntegral(left) && isIntegral(right)) return later(left, right);
  return widerDecimal(decimalFor(left), decimalFor(right));
}

/** In ANSI mode the string gives way, and is read as the widest type of the other's family. */
function widerWithString(other: DataType): DataType | undefined {
  if (isNumeric(other)) return isIntegral(other) ? BIGINT : DOUBLE;
  return isInterval(other) || isNested(other) ? undefined : other;
}

function widerOfFamily(left: DataType, right: DataType, widenParts: Widen): DataType | undefined {
  if (right.kind === 'void' || left.kind === 'unknown' || sameType(left, right)) return left;
  if (left.kind === 'void' || right.kind === 'unknown') return right;
  if (isNumeric(left) && isNumeric(right)) return widerNumber(left, right);
  if (isDatetime(left) && isDatetime(right)) return later(left, right);
  // A map's key is never cast in a way that could fail or give null.
  return widerInterval(left, right) ?? widerNested(left, right, widenParts, widerWithoutStrings);
}

function widerWithoutStrings(left: DataType, right: DataType): DataType | undefined {
  return widerOfFamily(left, right, widerWithoutStrings);
}

function widerOfTwo(left: DataType, right: DataType): DataType | undefined {
  const wider = widerOfFamily(left, right, widerOfTwo);
  if (wider) return wider;
  if (left.kind === 'string') return widerWithString(right);
  return right.kind === 'string' ? widerWithString(left) : undefined;
}

/** Within arrays and structs, a comparison reads no string as another type and widens no decimal. */
export function tightestType(left: DataType, right: DataType): DataType | undefined {
  const wider = widerOfFamily(left, right, tightestType);
  if (!wider || (left.kind !== 'decimal' && right.kind !== 'decimal')) return wider;
  const [decimal, other] = left.kind === 'decimal' ? [left, right] : [right, left];
  const holdsOther = isIntegral(other) || other.kind === 'void' || sameType(other, decimal);
  return holdsOther && sameType(wider, decimal) ? wider : undefined;
}

export function widenAll(types: readonly DataType[], widen: Widen): DataType | undefined {
  return types.reduce<DataType | undefined>((wider, type) => wider && widen(wider, type), VOID);
}

/** The type that a union, a CASE or `coalesce` gives to values of these types. */
export function widerType(types: readonly DataType[]): DataType | undefined {
  return widenAll(types, widerOfTwo);
}

/** As for `greatest` and `array_contains`, which do not read a string as another type. */
export function widerTypeWithoutStrings(types: readonly DataType[]): DataType | undefined {
  return widenAll(types, widerWithoutStrings);
}

import { widerInterval } from '../datetime/intervals/interval-units';
import {
  arrayType,
  BIGINT,
  DOUBLE,
  FLOAT,
  isDatetime,
  isFloating,
  isIntegral,
  isInterval,
  isNumeric,
  VOID,
  type DataType,
  type Field,
} from '../types/data-type';
import { decimalFor, widerDecimal } from '../types/decimal-types';
import { sameName } from '../types/names';
import { isNested } from '../types/schema';
import { sameType } from '../types/type-name';

/** The type that holds both, if there is one. */
export type Widen = (left: DataType, right: DataType) => DataType | undefined;

/** Widens two arrays, two maps or two structs part by part. Fields must have the same names. */
function widerNested(left: DataType, right: DataType, widen: Widen, widenKey: Widen): DataType | undefined {
  if (left.kind === 'array' && right.kind === 'array') {
    const element = widen(left.element, right.element);
    return element && arrayType(element);
  }
  if (left.kind === 'map' && right.kind === 'map') {
    const key = widenKey(left.key, right.key);
    const value = widen(left.value, right.value);
    return key && value && { kind: 'map', key, value };
  }
  if (left.kind !== 'struct' || right.kind !== 'struct' || left.fields.length !== right.fields.length) return undefined;
  const fields: Field[] = [];
  for (const [index, { name, type }] of left.fields.entries()) {
    const wider = sameName(name, right.fields[index].name) ? widen(type, right.fields[index].type) : undefined;
    if (!wider) return undefined;
    fields.push({ name, type: wider });
  }
  return { kind: 'struct', fields };
}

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

function widenAll(types: readonly DataType[], widen: Widen): DataType | undefined {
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

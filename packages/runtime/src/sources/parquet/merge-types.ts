import {
  arrayType,
  caster,
  decimalType,
  DOUBLE,
  INT,
  isFloating,
  isIntegral,
  MAX_PRECISION,
  sameName,
  sameType,
  semanticsIn,
  tightestType,
  type DataType,
  type Field,
  type MapValue,
  type Schema,
  type Value,
} from '@gemline/expr/internal';

/** The parts of a folder are often written at different times, with columns added or types widened. */

export function fieldNamed<Named extends Field>(fields: readonly Named[], name: string): Named | undefined {
  return fields.find((field) => sameName(field.name, name));
}

function mergeFields(left: Schema, right: Schema): DataType | undefined {
  const fields: Field[] = [];
  for (const { name, type } of [...left, ...right.filter((field) => !fieldNamed(left, field.name))]) {
    const merged = mergeTypes(type, fieldNamed(right, name)?.type ?? type);
    if (!merged) return undefined;
    fields.push({ name, type: merged });
  }
  return { kind: 'struct', fields };
}

/** A type for the values of both. Undefined where they mean different things, such as text and numbers. */
export function mergeTypes(left: DataType, right: DataType): DataType | undefined {
  if (sameType(left, right) || right.kind === 'void') return left;
  if (left.kind === 'void') return right;
  if (left.kind === 'struct' && right.kind === 'struct') return mergeFields(left.fields, right.fields);
  if (left.kind === 'array' && right.kind === 'array') {
    const element = mergeTypes(left.element, right.element);
    return element && arrayType(element);
  }
  if (left.kind === 'map' && right.kind === 'map') {
    const [key, value] = [mergeTypes(left.key, right.key), mergeTypes(left.value, right.value)];
    return key && value && { kind: 'map', key, value };
  }
  if (left.kind === 'decimal' && right.kind === 'decimal') {
    const scale = Math.max(left.scale, right.scale);
    const precision = scale + Math.max(left.precision - left.scale, right.precision - right.scale);
    return precision <= MAX_PRECISION ? decimalType(precision, scale) : undefined;
  }
  if (isIntegral(left) && isIntegral(right)) return tightestType(left, right);
  return [left, right].every((type) => isIntegral(type) || isFloating(type)) ? DOUBLE : undefined;
}

/** Other writers store a column of bare nulls as int, and Spark goes by that. */
export function withVoidAsInt(type: DataType): DataType {
  if (type.kind === 'void') return INT;
  if (type.kind === 'array') return arrayType(withVoidAsInt(type.element));
  if (type.kind === 'map') return { ...type, value: withVoidAsInt(type.value) };
  if (type.kind !== 'struct') return type;
  return { ...type, fields: type.fields.map((field) => ({ ...field, type: withVoidAsInt(field.type) })) };
}

/** Whether Spark's reader gives a stored type as a merged one. */
export function sparkWidens(from: DataType, to: DataType): boolean {
  if (from.kind === 'array' && to.kind === 'array') return sparkWidens(from.element, to.element);
  if (from.kind === 'map' && to.kind === 'map')
    return sparkWidens(from.key, to.key) && sparkWidens(from.value, to.value);
  if (from.kind === 'struct' && to.kind === 'struct')
    return from.fields.every(({ name, type }) => sparkWidens(type, fieldNamed(to.fields, name)?.type ?? type));
  if (from.kind === to.kind) return true;
  if (to.kind === 'double') return from.kind !== 'bigint' && (isIntegral(from) || isFloating(from));
  return isIntegral(from) && isIntegral(to);
}

/** Fields are matched by name. `onRounded` is told of a whole number that a double cannot hold. */
export function widener(from: DataType, to: DataType, onRounded: (value: bigint) => void): (value: Value) => Value {
  const widen = (from: DataType, to: DataType): ((value: Value) => Value) => {
    const convert = widenPresent(from, to);
    return (value) => (value === null ? null : convert(value));
  };
  const widenPresent = (from: DataType, to: DataType): ((value: Value) => Value) => {
    if (from.kind === 'void') return () => null;
    if (from.kind === 'array' && to.kind === 'array') {
      const element = widen(from.element, to.element);
      return (items) => (items as Value[]).map(element);
    }
    if (from.kind === 'map' && to.kind === 'map') {
      const [key, value] = [widen(from.key, to.key), widen(from.value, to.value)];
      return (map) => ({ keys: (map as MapValue).keys.map(key), values: (map as MapValue).values.map(value) });
    }
    if (from.kind === 'struct' && to.kind === 'struct') {
      const readers = to.fields.map(({ name, type }) => {
        const index = from.fields.findIndex((field) => sameName(field.name, name));
        const convert = index < 0 ? undefined : widen(from.fields[index].type, type);
        return (struct: Value[]): Value => convert?.(struct[index]) ?? null;
      });
      return (struct) => readers.map((read) => read(struct as Value[]));
    }
    if (from.kind !== 'bigint' || to.kind !== 'double') return caster(from, to, semanticsIn('UTC'));
    return (whole) => {
      if (BigInt(Number(whole)) !== whole) onRounded(whole as bigint);
      return Number(whole);
    };
  };
  return widen(from, to);
}

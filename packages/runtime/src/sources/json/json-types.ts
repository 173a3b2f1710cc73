import {
  BIGINT,
  BOOLEAN,
  DOUBLE,
  MAX_PRECISION,
  STRING,
  arrayType,
  decimalType,
  isDatetime,
  isFloating,
  isIntegral,
  isNumeric,
  type DataType,
  type Value,
} from '@gemline/expr';
import { SourceError } from '../source-error';
import { checkWidth } from '../source-limits';
import { textParser } from '../values/convert-column';
import { plainNumberType } from '../values/number-spellings';
import { readerAgrees } from '../values/spellings';
import type { Json, JsonObject } from './parse-json';

type Kind = 'string' | 'boolean' | 'number' | 'array' | 'object';
type Of<Wanted extends Kind> = Extract<Json, { kind: Wanted }>;

export function isKind<Wanted extends Kind>(value: Json | undefined, kind: Wanted): value is Of<Wanted> {
  return typeof value === 'object' && value?.kind === kind;
}

/** Every key of the objects, in the order in which they first come. */
export function keysOf(objects: readonly JsonObject[]): string[] {
  const keys = new Set<string>();
  for (const { fields } of objects) for (const key of fields.keys()) keys.add(key);
  checkWidth(keys.size);
  const seen = new Map<string, string>();
  for (const key of keys) {
    const other = seen.get(key.toLowerCase());
    if (other !== undefined) {
      throw new SourceError(
        'duplicate-column',
        `The keys "${other}" and "${key}" differ only in case, which Spark refuses. Rename one.`,
      );
    }
    seen.set(key.toLowerCase(), key);
  }
  return [...keys];
}

/** As Spark infers it, with fields in the file's order. Values of different kinds make a string. */
export function inferType(all: readonly Json[]): DataType {
  const values = all.filter((value) => value !== null);
  if (values.length === 0) return STRING;
  if (values.every((value) => typeof value === 'boolean')) return BOOLEAN;
  if (values.every((value) => isKind(value, 'number'))) {
    const texts = values.map(({ text }) => text);
    const type = texts.every((text) => /^-?\d+$/.test(text)) ? plainNumberType(texts) : undefined;
    return !type ? DOUBLE : isIntegral(type) ? BIGINT : decimalType(MAX_PRECISION, 0);
  }
  if (values.every((value) => isKind(value, 'array')))
    return arrayType(inferType(values.flatMap(({ items }) => items)));
  if (!values.every((value) => isKind(value, 'object'))) return STRING;
  const fields = keysOf(values).map((name) => ({
    name,
    type: inferType(values.map(({ fields }) => fields.get(name) ?? null)),
  }));
  return fields.length > 0 ? { kind: 'struct', fields } : STRING;
}

/** Undefined for a value that Spark's reader would refuse. */
type Convert = (value: Json) => Value | undefined;

function unlessRefused(values: readonly (Value | undefined)[]): Value[] | undefined {
  return values.includes(undefined) ? undefined : (values as Value[]);
}

function converterOfPresent(type: DataType, timeZone: string): Convert {
  switch (type.kind) {
    case 'string':
      // Spark stores text as UTF-8, where half of a surrogate pair becomes a question mark.
      return (value) => (typeof value === 'object' ? value?.text : String(value).replace(/\p{Cs}/gu, '?'));
    case 'boolean':
      return (value) => (typeof value === 'boolean' ? value : undefined);
    case 'array': {
      const convert = jsonConverter(type.element, timeZone);
      return (value) => (isKind(value, 'array') ? unlessRefused(value.items.map(convert)) : undefined);
    }
    case 'struct': {
      const fields = type.fields.map((field) => ({ ...field, convert: jsonConverter(field.type, timeZone) }));
      return (value) =>
        isKind(value, 'object')
          ? unlessRefused(fields.map(({ name, convert }) => convert(value.fields.get(name) ?? null)))
          : undefined;
    }
    case 'map': {
      const convert = jsonConverter(type.value, timeZone);
      return (value) => {
        if (!isKind(value, 'object') || type.key.kind !== 'string') return undefined;
        const values = unlessRefused([...value.fields.values()].map(convert));
        return values && { keys: [...value.fields.keys()], values };
      };
    }
    default: {
      const [parse, agrees] = [textParser({ name: '', type }, timeZone), readerAgrees(type)];
      if (isDatetime(type)) return (value) => (typeof value === 'string' && agrees(value) ? parse(value) : undefined);
      const isNumber = (text: string): boolean => isNumeric(type) && (isFloating(type) || agrees(text));
      return (value) => (isKind(value, 'number') && isNumber(value.text) ? parse(value.text) : undefined);
    }
  }
}

export function jsonConverter(type: DataType, timeZone: string): Convert {
  const convert = converterOfPresent(type, timeZone);
  return (value) => (value === null ? null : convert(value));
}

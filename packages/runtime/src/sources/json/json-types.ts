import {
  arrayType,
  BIGINT,
  BOOLEAN,
  decimalType,
  DOUBLE,
  isIntegral,
  MAX_PRECISION,
  STRING,
  type DataType,
} from '@gemline/expr';
import type { Json, JsonObject } from '../../json/parse-json';
import { isWholeNumber } from '../../json/write-json';
import { checkCells, checkWidth, SourceError } from '../errors';
import { losesDigits, plainNumberType } from '../values/number-spellings';

type Kind = 'string' | 'boolean' | 'number' | 'array' | 'object';
type Of<Wanted extends Kind> = Extract<Json, { kind: Wanted }>;

export function isKind<Wanted extends Kind>(value: Json | undefined, kind: Wanted): value is Of<Wanted> {
  return typeof value === 'object' && value?.kind === kind;
}

/** Spark refuses a schema with names that differ only in case, but reads a file with such keys if it leaves them out. */
export class KeyClash extends SourceError {
  constructor(key: string, other: string) {
    super(
      'duplicate-column',
      `The keys "${other}" and "${key}" differ only in case, which Spark refuses. Rename one, or list the columns without them.`,
    );
  }
}

/** Every key of the objects, in the order in which they first come. One spelling stands for a key that is not read. */
export function keysOf(objects: readonly JsonObject[], isRead: (key: string) => boolean = () => true): string[] {
  const keys = new Set<string>();
  for (const { fields } of objects) for (const key of fields.keys()) keys.add(key);
  checkWidth(keys.size);
  checkCells(objects.length, keys.size);
  const seen = new Map<string, string>();
  for (const key of keys) {
    const other = seen.get(key.toLowerCase());
    if (other === undefined) seen.set(key.toLowerCase(), key);
    else if (isRead(key)) throw new KeyClash(key, other);
  }
  return [...seen.values()];
}

/** As Spark infers it, with fields in the file's order. Values of different kinds make a string. */
export function inferType(all: readonly Json[]): DataType {
  const values = all.filter((value) => value !== null);
  if (values.length === 0) return STRING;
  if (values.every((value) => typeof value === 'boolean')) return BOOLEAN;
  if (values.every((value) => isKind(value, 'number'))) {
    const texts = values.map(({ text }) => text);
    const type = texts.every(isWholeNumber) ? plainNumberType(texts) : undefined;
    // As text, a long identifier keeps the digits that a double would change.
    if (!type && texts.some(losesDigits)) return STRING;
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

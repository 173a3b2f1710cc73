import {
  arrayType,
  BIGINT,
  BINARY,
  BOOLEAN,
  DATE,
  decimalType,
  DOUBLE,
  FLOAT,
  INT,
  MAX_PRECISION,
  quoteName,
  quoteString,
  SMALLINT,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  TINYINT,
  VOID,
  type DataType,
  type Value,
} from '@gemline/expr';
import type { SchemaElement, SchemaTree } from 'hyparquet';
import { parseFloat16 } from 'hyparquet/src/convert.js';
import { SOURCE_LIMITS, SourceError } from '../errors';
import { timeOfDaySql, timestampSql, uuidSql, type Decoding } from './decodings';

/** Spark's type for a node of the schema, and how to turn what hyparquet gives for it into a value. */
export interface Decoder {
  readonly type: DataType;
  decode(raw: unknown): Value;
  /** Where Spark refuses the annotation, `type` is the stored one, and this gives what it stands for. */
  readonly decoding?: Decoding;
}

/** What was met anywhere inside one column. It matters only if the column is kept. */
export interface ColumnNotes {
  /** Such as "a variant". */
  unreadable?: string;
  hasHalfFloats?: boolean;
  hasTimes?: boolean;
  hasNanoseconds?: boolean;
  /** A value that has been decoded is no whole number of microseconds. */
  losesNanoseconds?: boolean;
}

function decoder<Raw>(type: DataType, decode: (raw: Raw) => Value = (raw) => raw as Value): Decoder {
  return { type, decode: (raw) => (raw === null || raw === undefined ? null : decode(raw as Raw)) };
}

function unscaled(raw: number | bigint | Uint8Array): bigint {
  if (!(raw instanceof Uint8Array)) return BigInt(raw);
  return BigInt.asIntN(
    8 * raw.length,
    raw.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n),
  );
}

function unreadable(what: string, notes: ColumnNotes): Decoder {
  notes.unreadable ??= what;
  return decoder(BINARY, () => null);
}

const PHYSICAL: Readonly<Record<string, DataType>> = {
  BOOLEAN,
  INT32: INT,
  INT64: BIGINT,
  FLOAT,
  DOUBLE,
  INT96: TIMESTAMP,
};
const WHOLE: Readonly<Record<string, Decoder>> = {
  INT_8: decoder(TINYINT),
  INT_16: decoder(SMALLINT),
  INT_32: decoder(INT),
  INT_64: decoder(BIGINT),
  UINT_8: decoder(SMALLINT),
  UINT_16: decoder(INT),
  UINT_32: decoder(BIGINT, (raw: number) => BigInt(raw >>> 0)),
  UINT_64: decoder(decimalType(20, 0), (raw: bigint) => BigInt.asUintN(64, raw)),
};

/** The old and the new way to annotate a column, under the old way's names. */
export function annotationOf({ logical_type: logical, converted_type: converted }: SchemaElement): string | undefined {
  if (logical?.type === 'TIMESTAMP' || logical?.type === 'TIME') return `${logical.type}_${logical.unit}`;
  if (logical?.type === 'INTEGER') return `${logical.isSigned ? '' : 'U'}INT_${logical.bitWidth}`;
  const name = logical?.type ?? converted;
  return name === 'STRING' || name === 'ENUM' || name === 'JSON' ? 'UTF8' : name;
}

function nanosecondDecoder(decoding: Decoding, notes: ColumnNotes): Decoder {
  notes.hasNanoseconds = true;
  const counts = decoder(BIGINT, (raw: bigint) => {
    notes.losesNanoseconds ||= raw % 1000n !== 0n;
    return raw;
  });
  return { ...counts, decoding };
}

function leafDecoder(element: SchemaElement, notes: ColumnNotes): Decoder {
  const { type: physical = '', logical_type: logical } = element;
  const annotation = annotationOf(element);
  const timestamp = logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC ? TIMESTAMP_NTZ : TIMESTAMP;
  notes.hasTimes ||= annotation?.startsWith('TIME_');
  switch (annotation) {
    case undefined:
    case 'BSON':
      return decoder(PHYSICAL[physical] ?? BINARY);
    case 'NULL':
      return decoder(VOID, () => null);
    case 'UTF8':
      return decoder(STRING);
    case 'DATE':
      return decoder(DATE);
    case 'DECIMAL': {
      const { precision = 0, scale = 0 } = logical?.type === 'DECIMAL' ? logical : element;
      const fits = precision >= 1 && precision <= MAX_PRECISION && scale >= 0 && scale <= precision;
      return fits
        ? decoder(decimalType(precision, scale), unscaled)
        : unreadable(`a decimal of ${precision} digits`, notes);
    }
    case 'TIMESTAMP_MILLIS':
      return decoder(timestamp, (raw: bigint) => raw * 1000n);
    case 'TIMESTAMP_MICROS':
      return decoder(timestamp);
    case 'TIMESTAMP_NANOS':
      return nanosecondDecoder(timestampSql(timestamp), notes);
    case 'TIME_MILLIS':
      return { ...decoder(INT), decoding: timeOfDaySql('milliseconds') };
    case 'TIME_MICROS':
      return { ...decoder(BIGINT), decoding: timeOfDaySql('microseconds') };
    case 'TIME_NANOS':
      return nanosecondDecoder(timeOfDaySql('nanoseconds'), notes);
    case 'UUID':
      return { ...decoder(BINARY), decoding: uuidSql };
    case 'FLOAT16':
      notes.hasHalfFloats = true;
      return decoder(FLOAT, (raw: Uint8Array) => parseFloat16(raw) ?? null);
    default:
      return WHOLE[annotation] ?? unreadable(`of type ${annotation}`, notes);
  }
}

type Group = Readonly<Record<string, unknown>>;

function decodedSql({ decoding }: Decoder, operand: string, depth: number): string {
  return decoding ? decoding(operand, depth) : operand;
}

function arrayDecoder<Raw>(item: Decoder, itemsOf: (raw: Raw) => readonly unknown[]): Decoder {
  const decoding: Decoding = (array, depth) =>
    `transform(${array}, item${depth} -> ${decodedSql(item, `item${depth}`, depth + 1)})`;
  const stored = decoder(arrayType(item.type), (raw: Raw) => Array.from(itemsOf(raw), item.decode));
  return item.decoding ? { ...stored, decoding } : stored;
}

function mapDecoder(key: Decoder, value: Decoder, entriesOf: (raw: Group) => Group[]): Decoder {
  const [keys, values] = [key, value].map((part) => arrayDecoder(part, entriesOf));
  const decoding: Decoding = (map, depth) =>
    `map_from_arrays(${decodedSql(keys, `map_keys(${map})`, depth)}, ${decodedSql(values, `map_values(${map})`, depth)})`;
  const stored = decoder({ kind: 'map', key: key.type, value: value.type }, (raw: Group) => ({
    keys: keys.decode(raw) as Value[],
    values: values.decode(raw) as Value[],
  }));
  return key.decoding || value.decoding ? { ...stored, decoding } : stored;
}

function structDecoder(names: readonly string[], parts: readonly Decoder[]): Decoder {
  const decoding: Decoding = (struct, depth) => {
    const pairs = names.map(
      (name, index) => `${quoteString(name)}, ${decodedSql(parts[index], `${struct}.${quoteName(name)}`, depth)}`,
    );
    return `CASE WHEN ${struct} IS NOT NULL THEN named_struct(${pairs.join(', ')}) END`;
  };
  const fields = parts.map(({ type }, index) => ({ name: names[index], type }));
  const stored = decoder({ kind: 'struct', fields }, (raw: Group) => parts.map(({ decode }) => decode(raw)));
  return parts.some((part) => part.decoding) ? { ...stored, decoding } : stored;
}

function singleDecoder(node: SchemaTree, notes: ColumnNotes): Decoder {
  const { element, children, path } = node;
  if (path.length > SOURCE_LIMITS.nesting) {
    const message = `The Parquet column ${path[0]} is nested more than ${SOURCE_LIMITS.nesting} deep, which the preview cannot read.`;
    throw new SourceError('unreadable-file', message);
  }
  if (children.length === 0) return leafDecoder(element, notes);
  const annotation = annotationOf(element);
  const [repeated] = children;
  const entriesOf = (raw: Group): Group[] => (raw[repeated.element.name] ?? []) as Group[];
  const partOf = (child: SchemaTree): Decoder => {
    const part = fieldDecoder(child, notes);
    return { ...part, decode: (entry) => part.decode((entry as Group)[child.element.name]) };
  };
  if (annotation === 'LIST') {
    // Old writers repeat the element itself, without a level around it.
    const isWrapped = repeated.children.length === 1 && !/^array$|_tuple$/.test(repeated.element.name);
    return arrayDecoder(isWrapped ? partOf(repeated.children[0]) : singleDecoder(repeated, notes), entriesOf);
  }
  if ((annotation === 'MAP' || annotation === 'MAP_KEY_VALUE') && repeated.children.length === 2) {
    const [key, value] = repeated.children.map(partOf);
    return mapDecoder(key, value, entriesOf);
  }
  if (annotation === 'VARIANT') return unreadable('a variant', notes);
  const names = children.map((child) => child.element.name);
  return structDecoder(names, children.map(partOf));
}

export function fieldDecoder(node: SchemaTree, notes: ColumnNotes): Decoder {
  const single = singleDecoder(node, notes);
  return node.element.repetition_type === 'REPEATED' ? arrayDecoder(single, (raw: unknown[]) => raw) : single;
}

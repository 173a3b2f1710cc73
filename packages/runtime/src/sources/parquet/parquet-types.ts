import {
  BIGINT,
  BINARY,
  BOOLEAN,
  DATE,
  DOUBLE,
  FLOAT,
  INT,
  MAX_PRECISION,
  SMALLINT,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  TINYINT,
  arrayType,
  decimalType,
  type DataType,
  type Value,
} from '@gemline/expr';
import type { SchemaElement, SchemaTree } from 'hyparquet';
import { SourceError } from '../source-error';
import { SOURCE_LIMITS } from '../source-limits';

/** Spark's type for a node of the schema, and how to turn what hyparquet gives for it into a value. */
export interface Decoder {
  readonly type: DataType;
  decode(raw: unknown): Value;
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

function refuse(name: string, what: string): never {
  throw new SourceError('unreadable-file', `The Parquet column ${name} is ${what}, which the preview cannot read.`);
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
  if (logical?.type === 'TIMESTAMP') return `TIMESTAMP_${logical.unit}`;
  if (logical?.type === 'INTEGER') return `${logical.isSigned ? '' : 'U'}INT_${logical.bitWidth}`;
  if (logical?.type === 'NULL') return undefined;
  const name = logical?.type ?? converted;
  return name === 'STRING' || name === 'ENUM' || name === 'JSON' ? 'UTF8' : name;
}

function leafDecoder(element: SchemaElement): Decoder {
  const { name, type: physical = '', logical_type: logical } = element;
  const annotation = annotationOf(element);
  if (annotation === undefined) return decoder(PHYSICAL[physical] ?? BINARY);
  if (annotation === 'UTF8') return decoder(STRING);
  if (annotation === 'DATE') return decoder(DATE);
  if (annotation === 'DECIMAL') {
    const { precision = 0, scale = 0 } = logical?.type === 'DECIMAL' ? logical : element;
    if (precision < 1 || precision > MAX_PRECISION || scale < 0 || scale > precision)
      refuse(name, `a decimal of ${precision} digits`);
    return decoder(decimalType(precision, scale), unscaled);
  }
  if (annotation === 'TIMESTAMP_MILLIS' || annotation === 'TIMESTAMP_MICROS') {
    const type = logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC ? TIMESTAMP_NTZ : TIMESTAMP;
    return decoder(type, (raw: bigint) => (annotation === 'TIMESTAMP_MILLIS' ? raw * 1000n : raw));
  }
  if (annotation === 'TIMESTAMP_NANOS') {
    const message = `The Parquet column ${name} has timestamps in nanoseconds, which Spark refuses. Write them in microseconds (in pandas: coerce_timestamps="us").`;
    throw new SourceError('unreadable-file', message);
  }
  return WHOLE[annotation] ?? refuse(name, `of type ${annotation}`);
}

type Group = Readonly<Record<string, unknown>>;

function singleDecoder(node: SchemaTree): Decoder {
  const { element, children, path } = node;
  if (path.length > SOURCE_LIMITS.nesting) refuse(path[0], `nested more than ${SOURCE_LIMITS.nesting} deep`);
  if (children.length === 0) return leafDecoder(element);
  const annotation = annotationOf(element);
  const [repeated] = children;
  const entriesOf = (raw: Group): Group[] => (raw[repeated.element.name] ?? []) as Group[];
  const partOf = (child: SchemaTree): Decoder => {
    const { type, decode } = fieldDecoder(child);
    return { type, decode: (entry) => decode((entry as Group)[child.element.name]) };
  };
  if (annotation === 'LIST') {
    // Old writers repeat the element itself, without a level around it.
    const isWrapped = repeated.children.length === 1 && !/^array$|_tuple$/.test(repeated.element.name);
    const item = isWrapped ? partOf(repeated.children[0]) : singleDecoder(repeated);
    return decoder(arrayType(item.type), (raw: Group) => Array.from(entriesOf(raw), item.decode));
  }
  if ((annotation === 'MAP' || annotation === 'MAP_KEY_VALUE') && repeated.children.length === 2) {
    const [key, value] = repeated.children.map(partOf);
    return decoder({ kind: 'map', key: key.type, value: value.type }, (raw: Group) => ({
      keys: entriesOf(raw).map(key.decode),
      values: entriesOf(raw).map(value.decode),
    }));
  }
  if (annotation === 'VARIANT') refuse(element.name, 'a variant');
  const parts = children.map(partOf);
  const fields = parts.map(({ type }, index) => ({ name: children[index].element.name, type }));
  return decoder({ kind: 'struct', fields }, (raw: Group) => parts.map(({ decode }) => decode(raw)));
}

export function fieldDecoder(node: SchemaTree): Decoder {
  const single = singleDecoder(node);
  if (node.element.repetition_type !== 'REPEATED') return single;
  return decoder(arrayType(single.type), (raw: unknown[]) => Array.from(raw, single.decode));
}

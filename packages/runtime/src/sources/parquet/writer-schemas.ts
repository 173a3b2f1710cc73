/** Spark and Arrow each keep a schema of their own in the footer, for types that Parquet stores as bare numbers. */
import { arrayType, decodeUtf8, parseType, type DataType } from '@gemline/expr';
import type { FileMetaData } from 'hyparquet';
import { textAsBytes } from '../../kernels/define/code-points';
import type { TimeUnit } from './decodings';

interface NestedSparkType {
  readonly elementType?: SparkType;
  readonly keyType?: SparkType;
  readonly valueType?: SparkType;
  readonly fields?: readonly { readonly name: string; readonly type: SparkType }[];
}
type SparkType = string | NestedSparkType;

function noteOf({ key_value_metadata: notes }: FileMetaData, key: string): string | undefined {
  return notes?.find((note) => note.key === key)?.value;
}

export function sparkTypes(metadata: FileMetaData): Map<string, SparkType> {
  const note = noteOf(metadata, 'org.apache.spark.sql.parquet.row.metadata');
  const { fields = [] } = JSON.parse(note ?? '{}') as NestedSparkType;
  return new Map(fields.map(({ name, type }) => [name, type]));
}

/** The stored type, with Spark's intervals and bare NULLs put back at any depth. */
export function withSparkType(stored: DataType, own: SparkType | undefined): DataType {
  if (!own) return stored;
  if (typeof own === 'string') return /^(?:interval |void$)/.test(own) ? parseType(own) : stored;
  if (stored.kind === 'array') return arrayType(withSparkType(stored.element, own.elementType));
  if (stored.kind === 'map')
    return {
      ...stored,
      key: withSparkType(stored.key, own.keyType),
      value: withSparkType(stored.value, own.valueType),
    };
  if (stored.kind !== 'struct') return stored;
  const fields = stored.fields.map(({ name, type }, index) => ({
    name,
    type: withSparkType(type, own.fields?.[index]?.type),
  }));
  return { ...stored, fields };
}

/** The places of the fields that are needed in the FlatBuffers tables of Arrow's Message.fbs and Schema.fbs. */
const SLOTS = { header: 2, fields: 1, name: 0, typeCode: 2, type: 3, unit: 0 } as const;
const DURATION_CODE = 18;
const ARROW_UNITS: readonly TimeUnit[] = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'];
/** A marker and a length come before the message. */
const MESSAGE_START = 8;

function readDurationUnits(bytes: Uint8Array): Map<string, TimeUnit> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const follow = (pointer: number): number => pointer + view.getUint32(pointer, true);
  /** A field that has its default value is absent. */
  const placeOf = (table: number, slot: number): number | undefined => {
    const layout = table - view.getInt32(table, true);
    const entry = 4 + 2 * slot;
    const offset = entry < view.getUint16(layout, true) ? view.getUint16(layout + entry, true) : 0;
    return offset > 0 ? table + offset : undefined;
  };
  const child = (table: number, slot: number): number => follow(placeOf(table, slot) ?? bytes.length);

  const units = new Map<string, TimeUnit>();
  const fields = child(child(follow(MESSAGE_START), SLOTS.header), SLOTS.fields);
  for (let index = 1; index <= view.getUint32(fields, true); index++) {
    const field = follow(fields + 4 * index);
    const code = placeOf(field, SLOTS.typeCode);
    if (code === undefined || bytes[code] !== DURATION_CODE) continue;
    const name = child(field, SLOTS.name);
    const unit = placeOf(child(field, SLOTS.type), SLOTS.unit);
    const text = decodeUtf8(bytes.subarray(name + 4, name + 4 + view.getUint32(name, true)));
    units.set(text, unit === undefined ? 'milliseconds' : ARROW_UNITS[view.getInt16(unit, true)]);
  }
  return units;
}

/** The columns that pandas, Polars or pyarrow wrote as durations. Spark sees only their numbers. */
export function durationUnits(metadata: FileMetaData): Map<string, TimeUnit> {
  const note = noteOf(metadata, 'ARROW:schema');
  try {
    return note ? readDurationUnits(textAsBytes(atob(note))) : new Map();
  } catch {
    // Spark does not look at this schema, so a damaged one must not refuse the file.
    return new Map();
  }
}

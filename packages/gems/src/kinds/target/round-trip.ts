/** What a file Target writes must read back as its preview. Spark's defaults fall short of that in CSV and JSON. */
import { containsKind, typeName, type DataType, type Field, type Schema } from '@gemline/expr';
import type { WriteSpec } from '../../plan';
import type { Lowering } from '../rules';
import { fixedOptions } from '../source/connection';
import type { TargetFormat } from './target-config';

const MICROSECONDS = "yyyy-MM-dd'T'HH:mm:ss.SSSSSS";

/** Above this scale, Java spells a small decimal with an exponent, as in 0E-10. */
const LARGEST_PLAIN_SCALE = 6;

export interface FileWrite {
  readonly format: TargetFormat;
  readonly sep: string | undefined;
  readonly schema: Schema;
  readonly partitions: readonly Field[];
  /** The user's options, which win over ours. */
  readonly given: WriteSpec['options'];
}

type Options = Parameters<typeof fixedOptions>[0];

function holds(fields: Schema, kind: DataType['kind']): boolean {
  return fields.some(({ type }) => containsKind(type, kind));
}

/** By default Spark cuts timestamps to milliseconds, and drops the seconds that zones had in their offsets long ago. */
function timestampOptions(fields: Schema): Options {
  return {
    ...(holds(fields, 'timestamp') && { timestampFormat: `${MICROSECONDS}XXXXX` }),
    ...(holds(fields, 'timestamp_ntz') && { timestampNTZFormat: MICROSECONDS }),
  };
}

/** A row of one null or blank cell would be a blank line, which Spark neither writes nor reads. */
function singleColumnOptions([{ type }]: Schema, given: WriteSpec['options']): Options {
  const [, quote] = Object.entries(given).find(([name]) => name.toLowerCase() === 'quote') ?? [];
  // With quotes turned off, Spark would put the character NUL around each cell.
  if (quote?.every((piece) => piece === '')) return {};
  return type.kind === 'string' || quote ? { quoteAll: true } : { nullValue: '""' };
}

/** By default Spark trims text and names, and escapes quotes as no spreadsheet does. */
function csvOptions(fields: Schema, { sep, given }: FileWrite): Options {
  const mayBePadded = holds(fields, 'string') || fields.some(({ name }) => name !== name.trim());
  return {
    header: true,
    sep,
    escape: '"',
    ...(mayBePadded && { ignoreLeadingWhiteSpace: false, ignoreTrailingWhiteSpace: false }),
    ...(fields.length === 1 && singleColumnOptions(fields, given)),
  };
}

function hasOddKeys(type: DataType): boolean {
  if (type.kind === 'array') return hasOddKeys(type.element);
  if (type.kind === 'struct') return type.fields.some((field) => hasOddKeys(field.type));
  return type.kind === 'map' && (type.key.kind !== 'string' || hasOddKeys(type.value));
}

/** How every value of the column reads back otherwise. What depends on the values is advice on the sample. */
function lossOf({ name, type }: Field, format: TargetFormat): string | undefined {
  if (format === 'csv' && type.kind === 'binary')
    return `CSV holds the binary column ${name} as text such as [00 FF], and it reads back as that text. Write base64(${name}), or choose Parquet.`;
  if (format === 'json' && containsKind(type, 'binary'))
    return `JSON holds the bytes of ${name} as Base64, and a Source reads them back as that text. Decode it there with unbase64, or choose Parquet.`;
  if (format === 'json' && hasOddKeys(type))
    return `The keys of JSON are text, so ${name} does not read back as ${typeName(type)}, and a key that is a date, a time or a struct is written as Spark's inner number. Write map_entries of the map, or choose Parquet.`;
  return undefined;
}

function warnOfLosses(lowering: Lowering, fields: Schema, { format, partitions }: FileWrite): void {
  const warn = (message: string, field: string): void =>
    lowering.report({ severity: 'warning', code: 'reads-back-differently', message, path: [field] });
  for (const field of fields) {
    const loss = lossOf(field, format);
    if (loss) warn(loss, 'format');
  }
  for (const { name } of partitions.filter(({ type }) => type.kind === 'binary')) {
    const message = `A folder's name holds the bytes of ${name} as text, so other bytes are lost or stop the job. Partition by hex(${name}).`;
    warn(message, 'partitionBy');
  }
}

/** The options and casts that make the files read back as the preview, with a warning where none can. */
export function faithfulWrite(lowering: Lowering, write: FileWrite): Pick<WriteSpec, 'options' | 'asText'> {
  const { format, schema, partitions, given } = write;
  const fields = schema.filter(({ name }) => !partitions.some((partition) => partition.name === name));
  warnOfLosses(lowering, fields, write);
  if (format !== 'csv' && format !== 'json') return { options: given };

  // Spark leaves a null field out of JSON, and with it a column that has only nulls.
  const ours = {
    ...(format === 'csv' ? csvOptions(fields, write) : { ignoreNullFields: false }),
    ...timestampOptions(fields),
  };
  // Spark takes the names of options in any case.
  const givenNames = new Set(Object.keys(given).map((name) => name.toLowerCase()));
  const kept = Object.entries(ours).filter(([name]) => !givenNames.has(name.toLowerCase()));
  const options = { ...fixedOptions(Object.fromEntries(kept)), ...given };
  // In JSON an exponent is an ordinary number, and a cast would make it a string.
  const asText = fields.filter(
    ({ type }) => format === 'csv' && type.kind === 'decimal' && type.scale > LARGEST_PLAIN_SCALE,
  );
  return asText.length > 0 ? { options, asText: asText.map(({ name }) => name) } : { options };
}

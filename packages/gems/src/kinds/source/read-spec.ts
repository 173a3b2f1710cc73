import type { Schema } from '@gemline/expr';
import { freeName } from '../../model';
import { namesOf, type Location, type ReadSpec } from '../../plan';
import type { ReadOptions } from '../formats/read-options';
import { scannedSchema, type Reading } from '../formats/source-facts';
import { fixedOptions, type Connection } from './connection';

/** Spark 4 refuses any other, unless it is told to take all of Java's. */
const STANDARD_ENCODINGS = /^(?:utf-8|utf-16(?:be|le)?|utf-32|us-ascii|iso-8859-1)$/i;

const CORRUPT_RECORD = '_corrupt_record';

type Options = Record<string, string | boolean | undefined>;

function unless<Value>(value: Value, sparkDefault: Value): Value | undefined {
  return value === sparkDefault ? undefined : value;
}

function textOptions({ encoding = 'UTF-8', multiLine, mode = 'FAILFAST' }: ReadOptions): Options {
  return { encoding: unless(encoding, 'UTF-8'), multiLine: multiLine || undefined, mode };
}

function csvOptions({ options, headerMatches }: Reading): Options {
  return {
    header: options.header ?? true,
    sep: unless(options.sep, ','),
    quote: unless(options.quote, '"'),
    escape: unless(options.escape ?? '"', '\\'),
    comment: options.comment || undefined,
    ignoreLeadingWhiteSpace: options.trim || undefined,
    ignoreTrailingWhiteSpace: options.trim || undefined,
    nullValue: options.nullValue || undefined,
    // Spark matches columns by position. This makes it fail on a file whose header has changed.
    enforceSchema: headerMatches ? false : undefined,
    // With pruning, which rows are malformed depends on the columns that later steps use.
    columnPruning: options.mode === 'DROPMALFORMED' ? false : undefined,
    ...textOptions(options),
  };
}

function jsonOptions({ options }: Reading): Options {
  const { encoding = 'UTF-8', multiLine } = options;
  // Spark finds the ends of lines by itself only in UTF-8.
  return { ...textOptions(options), lineSep: encoding === 'UTF-8' || multiLine ? undefined : '\n' };
}

/** Spark keeps a column of that name for malformed rows, and would not read the file's own into it. */
function corruptRecordOptions(schema: Schema): Options {
  return { columnNameOfCorruptRecord: unless(freeName(CORRUPT_RECORD, namesOf(schema)), CORRUPT_RECORD) };
}

/** Spark takes every path for a pattern. */
export function escapeGlob(location: Location): Location {
  if (location.kind !== 'path') return location;
  const path = location.path.map((piece) =>
    typeof piece === 'string' ? piece.replace(/[\\*?[\]{}]/g, '\\$&') : piece,
  );
  return { kind: 'path', path };
}

/** The call that makes Spark read a file as the preview did. */
export function readSpecOf(reading: Reading, { location, options }: Connection): ReadSpec {
  const { format, columns } = reading;
  const schema = scannedSchema(reading);
  if (format === 'parquet') {
    const needsSchema = reading.needsSchema || columns.some(({ partition }) => partition);
    const settings = { 'spark.sql.parquet.enableVectorizedReader': 'false' };
    return { format, location, options, ...(needsSchema && { schema }), ...(reading.needsRowReader && { settings }) };
  }
  const ours = fixedOptions({
    ...(format === 'csv' ? csvOptions(reading) : jsonOptions(reading)),
    ...corruptRecordOptions(schema),
  });
  const isStandard = STANDARD_ENCODINGS.test(reading.options.encoding ?? 'UTF-8');
  return {
    format,
    location,
    schema,
    options: { ...ours, ...options },
    ...(!isStandard && { settings: { 'spark.sql.legacy.javaCharsets': 'true' } }),
  };
}

import {
  AnalysisError,
  STRING,
  isDatetime,
  isNested,
  isNumeric,
  parseType,
  sameType,
  type DataType,
} from '@gemline/expr';
import type { ReadOptions } from '../formats/read-options';
import type { SourceColumn } from '../formats/source-config';
import type { ColumnReading, Reading } from '../formats/source-facts';
import type { FileFormat } from '../formats/source-formats';
import { withEmptyAsNull } from './spelled-values';

/** Undefined when the type is left to be detected, or is misspelled, which the gem's rules report. */
export function declaredType({ type }: SourceColumn): DataType | undefined {
  try {
    return type ? parseType(type) : undefined;
  } catch (error) {
    if (error instanceof AnalysisError) return undefined;
    throw error;
  }
}

/** A column's own format, or else the one that the options give for its type. */
export function formatFor(type: DataType, column: SourceColumn, options: ReadOptions): string | undefined {
  if (isNumeric(type)) return column.format || undefined;
  if (!isDatetime(type)) return undefined;
  return column.format || (type.kind === 'date' ? options.dateFormat : options.timestampFormat) || undefined;
}

/**
 * Whether Spark's reader can be trusted with a text column's type. Outside FAILFAST it would turn a value that does not
 * fit into null without a word, so the column is read as text and cast.
 */
export function readerConverts(column: Omit<ColumnReading, 'scanned'>, options: ReadOptions): boolean {
  const { type, format, trim, nullValues } = column;
  const { mode = 'FAILFAST', invalidValues = 'fail' } = options;
  if (format || trim || nullValues?.length || mode !== 'FAILFAST' || invalidValues !== 'fail') return false;
  return isNumeric(type) || isDatetime(type) || type.kind === 'boolean' || sameType(type, STRING);
}

/** A Spark user who asks for PERMISSIVE expects null for a value that does not fit. */
export function invalidValuesOf({ invalidValues, mode }: ReadOptions): 'fail' | 'null' {
  return invalidValues ?? (mode === 'PERMISSIVE' ? 'null' : 'fail');
}

/** The reading of a Source that has a typed schema and no file to look at. */
export function declaredReading(format: FileFormat, schema: readonly SourceColumn[], known: ReadOptions): Reading {
  const options = { ...known, invalidValues: invalidValuesOf(known) };
  const columns = schema.map((declared): ColumnReading => {
    const type = declaredType(declared) ?? STRING;
    const spelled = { ...declared, type, format: formatFor(type, declared, options) };
    const column = format === 'csv' ? withEmptyAsNull(spelled, options) : spelled;
    const isTyped = format === 'parquet' || (format === 'json' && isNested(type)) || readerConverts(column, options);
    return { ...column, scanned: { name: column.name, type: isTyped ? type : STRING } };
  });
  return { format, options, columns };
}

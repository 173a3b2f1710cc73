import { quoteName, sameType, semanticsIn, typeName, typeSql, VOID, type DataType } from '@gemline/expr/internal';
import { declaredType, storedValueOf, type SourceColumn, type SourceIssue } from '@gemline/gems/internal';
import { buildColumn, cellReader, type Column } from '../../columns';
import { SourceError } from '../errors';
import { decodeColumn } from '../reader/decode-column';
import type { ColumnStorage } from '../reader/format-reader';
import { durationSql } from './decodings';
import { fieldNamed, mergeTypes, sparkWidens, widener, withVoidAsInt } from './merge-types';
import type { ParquetColumn, ParquetFile } from './parquet-file';
import type { ColumnNotes } from './parquet-types';

const LEAVE_OUT = { label: 'Leave the column out', column: { skip: true } };

interface Occurrence {
  readonly file: ParquetFile;
  readonly column: ParquetColumn;
}

function meantType(column: ParquetColumn): DataType {
  return storedValueOf(column, column.decoding, semanticsIn('UTC')).type;
}

function storedAlike(left: ParquetColumn, right: ParquetColumn): boolean {
  return (
    typeSql(left.type) === typeSql(right.type) &&
    left.decoding === right.decoding &&
    left.durationUnit === right.durationUnit
  );
}

function describe({ file, column }: Occurrence): string {
  const type = column.durationUnit ? `a duration in ${column.durationUnit}` : typeName(meantType(column));
  return `${type}${column.notes.hasNanoseconds ? ' in nanoseconds' : ''} in ${file.path}`;
}

/** One column across the files of a Source: the type that holds all its values, and how Spark can read it. */
export class MergedColumn {
  readonly type: DataType;
  private readonly found: readonly Occurrence[];
  /** The first file of each way in which the column is stored. */
  private readonly variants: Occurrence[] = [];
  private readonly isInAll: boolean;
  /** No type holds the values of all files. */
  private readonly conflicts: boolean;
  /** Spark cannot read all files with one schema, so each is decoded here, for the preview and a clean copy. */
  private readonly needsCopy: boolean;
  private rounded?: bigint;

  constructor(
    readonly name: string,
    files: readonly ParquetFile[],
  ) {
    this.found = files.flatMap((file) => {
      const column = fieldNamed(file.columns, name);
      return column ? [{ file, column }] : [];
    });
    this.isInAll = this.found.length === files.length;
    for (const next of this.found)
      if (!this.variants.some(({ column }) => storedAlike(column, next.column))) this.variants.push(next);

    const [first] = this.variants;
    const isAlike = this.variants.length === 1;
    const types = this.variants.map(({ column }) => (isAlike ? column.type : meantType(column)));
    const merged = types.reduce<DataType | undefined>((left, right) => left && mergeTypes(left, right), VOID);
    const filled = this.variants.filter(({ column }) => column.type.kind !== 'void');
    this.conflicts = !merged || new Set(filled.map(({ column }) => column.durationUnit)).size > 1;
    const type = merged ?? first.column.type;
    this.type = first.file.hasSparkTypes ? type : withVoidAsInt(type);
    const sparkReads = ({ file, column }: Occurrence): boolean =>
      !column.decoding && sparkWidens(file.hasSparkTypes ? column.type : withVoidAsInt(column.type), this.type);
    this.needsCopy = !isAlike && !this.variants.every(sparkReads);
  }

  /** Whether a file that was not looked at beforehand stores the column in a known way. */
  covers(column: ParquetColumn): boolean {
    return this.variants.some((variant) => storedAlike(variant.column, column));
  }

  /** The column's part of some rows that were read from a file. */
  valuesIn(file: ParquetFile, read: readonly Column[], rowCount: number): Column {
    const column = fieldNamed(file.columns, this.name);
    if (!column || this.conflicts) return buildColumn(this.type, rowCount, () => null);
    const stored = read[file.columns.indexOf(column)];
    const values = this.needsCopy ? decodeColumn(stored, column, 'UTC') : stored;
    if (typeSql(values.type) === typeSql(this.type)) return values;
    const [cell, widen] = [cellReader(values), widener(values.type, this.type, (value) => (this.rounded ??= value))];
    return buildColumn(this.type, rowCount, (row) => widen(cell(row)));
  }

  /** Stops at a whole number that has lost digits. It is called only for a column that is used. */
  checkExact(): void {
    if (this.rounded === undefined) return;
    const message = `${this.differences()}, and a double cannot hold its value ${this.rounded}. Write the files with one type.`;
    throw new SourceError('different-headers', message);
  }

  storage(declared: SourceColumn): ColumnStorage {
    const isOdd =
      this.found.some(({ column }) => column.decoding) || this.has('unreadable') || this.has('hasHalfFloats');
    const needsSchema = isOdd || !this.isInAll || this.variants.length > 1;
    if (declared.skip) return { needsSchema };
    const refusal = this.refusal();
    if (refusal) return { needsSchema, issues: [refusal] };

    const type = declaredType(declared);
    const { decoding, durationUnit } = this.variants[0].column;
    const needsRowReader = this.uses('BYTE_STREAM_SPLIT');
    const copyReason = this.copyReason();
    const storage = { needsSchema, needsRowReader, copyReason };
    const issues = needsRowReader && !copyReason ? [this.rowReaderIssue()] : [];
    if (durationUnit && type?.kind === 'dayTimeInterval')
      return { ...storage, issues, decoding: durationSql(quoteName(this.name), durationUnit) };
    // Declaring the stored type asks for the stored values, such as a count of nanoseconds.
    const wantsStored = !this.needsCopy && type !== undefined && sameType(type, this.type);
    if (wantsStored) return { ...storage, issues };
    return { ...storage, issues: [...issues, ...this.typeIssues(type)], ...(!this.needsCopy && { decoding }) };
  }

  private has(note: keyof ColumnNotes): boolean {
    return this.found.some(({ column }) => column.notes[note]);
  }

  private uses(method: string): boolean {
    return this.found.some(({ column }) => column.methods.has(method));
  }

  private differences(): string {
    return `${this.name} is ${this.variants.slice(0, 3).map(describe).join(' and ')}`;
  }

  private refusal(): SourceIssue | undefined {
    const what = this.found.find(({ column }) => column.notes.unreadable)?.column.notes.unreadable;
    if (!what && !this.conflicts) return undefined;
    const message = what
      ? `The Parquet column ${this.name} is ${what}, which the preview cannot read. Leave it out, or write it as text.`
      : `The files have different types: ${this.differences()}. Leave the column out, or read the files with a Source for each type.`;
    return { severity: 'error', code: what ? 'unreadable-file' : 'different-headers', message, choices: [LEAVE_OUT] };
  }

  private copyReason(): string | undefined {
    if (this.uses('BROTLI')) return 'it is compressed with Brotli, for which Spark has no codec';
    if (this.uses('ALP')) return `${this.name} has the encoding ALP, which Spark refuses`;
    if (this.has('hasHalfFloats')) return `${this.name} holds 16-bit floats (FLOAT16), which Spark refuses`;
    return this.needsCopy ? `its files have different types: ${this.differences()}` : undefined;
  }

  private rowReaderIssue(): SourceIssue {
    const message =
      "The file uses the encoding BYTE_STREAM_SPLIT, which Spark's vectorized reader refuses. The job turns that reader off, and so reads all Parquet more slowly.";
    return { severity: 'warning', code: 'slow-parquet-reader', message };
  }

  /** Where Spark has no type for what the file holds. A declared type settles the question. */
  private typeIssues(declared: DataType | undefined): SourceIssue[] {
    const issues: SourceIssue[] = [];
    const { durationUnit } = this.variants[0].column;
    if (durationUnit && !declared) {
      const choices = [
        { label: 'Read it as an interval', column: { type: 'interval day to second' } },
        { label: `Keep the number of ${durationUnit}`, column: { type: 'bigint' } },
      ];
      const message = `${this.name} was written as a duration, and is read as a number of ${durationUnit}.`;
      issues.push({ severity: 'warning', code: 'parquet-type', message, choices });
    }
    if (this.has('hasTimes')) {
      const message = `${this.name} holds times of day, for which Spark has no type. They are read as text.`;
      issues.push({ severity: 'info', code: 'parquet-type', message });
    }
    if (this.has('hasNanoseconds')) {
      const loses = this.has('losesNanoseconds');
      const message = `${this.name} is stored in nanoseconds, and Spark keeps microseconds. ${loses ? 'Some values lose their last three digits.' : 'No value of the sample loses a digit.'}`;
      const choices = [
        { label: 'Cut to microseconds', column: { type: typeSql(meantType(this.variants[0].column)) } },
        ...(this.needsCopy ? [] : [{ label: 'Keep the number of nanoseconds', column: { type: typeSql(this.type) } }]),
      ];
      issues.push({ severity: loses && !declared ? 'warning' : 'info', code: 'parquet-type', message, choices });
    }
    return issues;
  }
}

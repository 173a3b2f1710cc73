import { formatValue, sameType, STRING, typeName } from '@gemline/expr';
import {
  counted,
  freeName,
  invalidValuesOf,
  sameName,
  type ColumnReading,
  type FileFormat,
  type Reading,
  type SourceColumn,
} from '@gemline/gems';
import { cellReader, takeColumn, type Column } from '../columns';
import type { RowTally } from './errors';
import { checkRepeatedColumn, folderColumn, partitionNames, type FolderColumn } from './partition-columns';
import { decodeColumn } from './reader/decode-column';
import {
  placeIn,
  type Batch,
  type ColumnStorage,
  type FormatReader,
  type RawColumn,
  type ReadRequest,
} from './reader/format-reader';
import { matchSchema } from './values/column-names';
import { convertColumn } from './values/convert-column';
import { scannedType, settleColumns, type SettledColumn } from './values/settle-columns';
import { KEEP_AS_TEXT } from './values/text-hints';

/** Some rows, with one column for each of the reading's: as the scan gives it, and as the gem does. */
export interface TypedBatch {
  readonly rowCount: number;
  readonly scanned: readonly Column[];
  readonly converted: readonly Column[];
}

function decodedRaw(raw: RawColumn, decoding: string | undefined, timeZone: string): RawColumn {
  return decoding
    ? { name: raw.name, read: () => decodeColumn(raw.read(), { name: raw.name, decoding }, timeZone) }
    : raw;
}

/** Settles the columns on a file's first batch, and reads every batch by them. */
export class TypedReader {
  readonly reading: Reading;
  private readonly settled: readonly SettledColumn[];
  private readonly partitions: readonly FolderColumn[];
  /** For each of a batch's columns that is in the reading, its place in the batch. */
  private readonly places: readonly number[];
  private readonly invalid: readonly RowTally[];

  constructor(
    private readonly request: ReadRequest,
    private readonly reader: FormatReader,
    format: FileFormat,
    schema: readonly SourceColumn[],
    private readonly first: Batch,
  ) {
    const { parts, log, timeZone } = request;
    const folders = partitionNames(parts);
    // Polars and DuckDB keep a partition's column in the files too. Spark takes it from the folders.
    const repeats = folders.map((folder) => first.columns.find(({ name }) => sameName(name, folder)));
    // Spark reads CSV by position, so there the repeated column must stay in the scan, under another name.
    const own = first.columns.filter((column) => format === 'csv' || !repeats.includes(column));
    this.places = own.map((column) => first.columns.indexOf(column));
    const taken = first.columns.map(({ name }) => name);
    const ownNames = own.map((raw) => (repeats.includes(raw) ? freeName(`${raw.name}_in_file`, taken) : raw.name));
    const names = [...ownNames, ...folders];
    const declared = matchSchema(format, names, schema).map((column, index) =>
      index < own.length && repeats.includes(own[index]) ? { ...column, skip: true } : column,
    );
    const storages = own.map((raw, index): ColumnStorage => raw.storage?.(declared[index]) ?? {});
    const options = {
      ...reader.options(),
      ...request.guesses,
      ...request.options,
      invalidValues: invalidValuesOf(request.options),
    };

    const decoded = own.map((raw, index) => decodedRaw(raw, storages[index].decoding, timeZone));
    this.settled = settleColumns(decoded, declared, {
      format,
      options,
      placeOf: (row) => this.placeOf(first, row),
    });
    this.settled.forEach(({ issues }, column) => issues.forEach((issue) => log.report({ ...issue, column })));
    storages.forEach(({ issues = [], copyReason }, column) => {
      for (const issue of issues) log.report({ ...issue, column });
      if (copyReason) log.needsCopy(copyReason);
    });
    this.invalid = this.settled.map(() => log.newTally());
    const inFile = this.settled.map((column, index): ColumnReading => {
      const { decoding } = storages[index];
      if (decoding)
        return { ...column.conversion, decoding, scanned: { name: names[index], type: own[index].read().type } };
      const name =
        format === 'csv' && !sameName(names[index], column.conversion.name) ? column.conversion.name : names[index];
      return { ...column.conversion, scanned: { name, type: scannedType(column, format, options) } };
    });

    const repeatStorages = repeats.map((raw) => raw?.storage?.({ name: raw.name }));
    this.partitions = repeats.map((raw, index) => {
      const column = inFile.length + index;
      const values = raw && decodedRaw(raw, repeatStorages[index]?.decoding, timeZone).read();
      const folder = folderColumn(request, index, declared[column], format === 'parquet' ? values?.type : undefined);
      if (values && !folder.reading.skip) checkRepeatedColumn(request, index, values, first);
      for (const issue of folder.issues) log.report({ ...issue, column });
      return folder;
    });
    const headerMatches =
      reader.headerMatches && inFile.every(({ scanned }, index) => scanned.name === own[index].name);
    this.reading = {
      format,
      options,
      columns: [...inFile, ...this.partitions.map(({ reading }) => reading)],
      headerMatches,
      ...(storages.some(({ needsSchema }) => needsSchema) && { needsSchema: true }),
      ...(storages.some(({ needsRowReader }) => needsRowReader) && { needsRowReader: true }),
    };
  }

  convert(batch: Batch): TypedBatch {
    const { timeZone } = this.request;
    const pairs = this.places.map((place, index) => {
      const column = this.reading.columns[index];
      const raw = batch.columns[place];
      const { type } = column.scanned;
      if (column.skip) {
        // Nothing in a column that is left out is a fault, but every batch must give it the same type.
        const unused = convertColumn(raw.read(type), column.scanned, timeZone, () => undefined);
        return [unused, unused];
      }
      const values =
        batch === this.first ? this.settled[index].values : decodedRaw(raw, column.decoding, timeZone).read(type);
      const onInvalid = (row: number): void =>
        this.invalid[index].add(() => ({
          place: this.placeOf(batch, row),
          text: formatValue(cellReader(values)(row), values.type, timeZone) ?? '',
          reason: `has no ${typeName(column.type)} in ${column.name}`,
        }));
      const converted = convertColumn(values, column, timeZone, onInvalid);
      if (column.decoding) return [raw.read(), converted];
      if (sameType(values.type, type)) return [values, converted];
      return [type.kind === 'string' ? raw.read(STRING) : converted, converted];
    });
    const rows = this.partitions.length > 0 ? Int32Array.from(batch.parts) : new Int32Array();
    const ofFolders = this.partitions.map(({ scanned, converted }) => {
      const taken = takeColumn(converted, rows);
      return [scanned === converted ? taken : takeColumn(scanned, rows), taken];
    });
    const [scanned, converted] = [0, 1].map((side) => [...pairs, ...ofFolders].map((pair) => pair[side]));
    return { rowCount: batch.rowCount, scanned, converted };
  }

  /** Reports the values that did not fit their column's type. */
  finish(): void {
    const fails = this.reading.options.invalidValues === 'fail';
    this.invalid.forEach((tally, column) => {
      if (tally.count === 0) return;
      const { name, type } = this.reading.columns[column];
      const choices = [
        KEEP_AS_TEXT,
        { label: 'Read such values as null', options: { invalidValues: 'null' as const } },
      ];
      this.request.log.report({
        severity: fails ? 'error' : 'warning',
        code: 'invalid-values',
        message: `${name} has ${counted(tally.count, 'value')} that cannot be read as ${typeName(type)}: ${tally.examples()}. ${fails ? 'The job would stop there.' : 'Each is read as null.'}`,
        column,
        ...(fails && { choices }),
      });
    });
  }

  private placeOf({ parts, lines }: Batch, row: number): string {
    return placeIn(this.request.parts, parts[row], this.reader.unit, lines[row]);
  }
}

import { STRING, formatValue, sameType, typeName } from '@gemline/expr';
import {
  counted,
  invalidValuesOf,
  sameName,
  type ColumnReading,
  type FileFormat,
  type Reading,
  type SourceColumn,
} from '@gemline/gems';
import type { Column } from '../columns/column';
import { cellReader } from '../columns/read-column';
import { takeColumn } from '../columns/take';
import { placeIn, type Batch, type FormatReader, type ReadRequest } from './format-reader';
import { partitionColumn, partitionNames } from './partition-columns';
import type { RowTally } from './read-log';
import { SourceError } from './source-error';
import { convertColumn } from './values/convert-column';
import { matchSchema } from './values/match-schema';
import { scannedType, settleColumns, type SettledColumn } from './values/settle-columns';
import { KEEP_AS_TEXT } from './values/text-hints';

/** Some rows, with one column for each of the reading's: as the scan gives it, and as the gem does. */
export interface TypedBatch {
  readonly rowCount: number;
  readonly scanned: readonly Column[];
  readonly converted: readonly Column[];
}

/** Settles the columns on a file's first batch, and reads every batch by them. */
export class TypedReader {
  readonly reading: Reading;
  private readonly settled: readonly SettledColumn[];
  private readonly partitions: readonly Column[];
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
    const clash = folders.find((folder) => first.columns.some(({ name }) => sameName(name, folder)));
    if (clash)
      throw new SourceError('duplicate-column', `${clash} is both a column of the files and a partition folder.`);
    const names = [...first.columns.map(({ name }) => name), ...folders];
    const declared = matchSchema(format, names, schema);
    const options = {
      ...reader.options(),
      ...request.guesses,
      ...request.options,
      invalidValues: invalidValuesOf(request.options),
    };

    this.settled = settleColumns(first.columns, declared, {
      format,
      options,
      placeOf: (row) => this.placeOf(first, row),
    });
    this.settled.forEach(({ issues }, column) => issues.forEach((issue) => log.report({ ...issue, column })));
    this.invalid = this.settled.map(() => log.newTally());
    const inFile = this.settled.map((column, index): ColumnReading => {
      const name =
        format === 'csv' && !sameName(names[index], column.conversion.name) ? column.conversion.name : names[index];
      return { ...column.conversion, scanned: { name, type: scannedType(column, format, options) } };
    });

    const ofFolders = declared.slice(inFile.length);
    this.partitions = ofFolders.map((column, index) => partitionColumn(parts, index, column, timeZone));
    const inFolders = this.partitions.map(({ type }, index): ColumnReading => {
      const { name, skip } = ofFolders[index];
      return { name, type, skip, scanned: { name: folders[index], type }, partition: true };
    });
    const headerMatches = reader.headerMatches && inFile.every(({ scanned }, index) => scanned.name === names[index]);
    this.reading = { format, options, columns: [...inFile, ...inFolders], headerMatches };
  }

  convert(batch: Batch): TypedBatch {
    const { timeZone } = this.request;
    const pairs = batch.columns.map((raw, index) => {
      const column = this.reading.columns[index];
      const { type } = column.scanned;
      if (column.skip) {
        // Nothing in a column that is left out is a fault, but every batch must give it the same type.
        const unused = convertColumn(raw.read(type), column.scanned, timeZone, () => undefined);
        return [unused, unused];
      }
      const values = batch === this.first ? this.settled[index].values : raw.read(type);
      const onInvalid = (row: number): void =>
        this.invalid[index].add(() => ({
          place: this.placeOf(batch, row),
          text: formatValue(cellReader(values)(row), values.type, timeZone) ?? '',
          reason: `has no ${typeName(column.type)} in ${column.name}`,
        }));
      const converted = convertColumn(values, column, timeZone, onInvalid);
      if (sameType(values.type, type)) return [values, converted];
      return [type.kind === 'string' ? raw.read(STRING) : converted, converted];
    });
    const rows = this.partitions.length > 0 ? Int32Array.from(batch.parts) : new Int32Array();
    const ofFolders = this.partitions.map((column) => takeColumn(column, rows));
    const [scanned, converted] = [0, 1].map((side) => [...pairs.map((pair) => pair[side]), ...ofFolders]);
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

import { typeName, type Schema } from '@gemline/expr';
import type { Column } from '../../columns/column';
import { concatColumns } from '../../columns/concat';
import type { Batch, FormatReader, ReadRequest } from '../format-reader';
import { SourceError } from '../source-error';
import { checkCells, checkSize } from '../source-limits';
import { openParquetFile } from './parquet-file';

function describe(schema: Schema): string {
  return schema.map(({ name, type }) => `${name} ${typeName(type)}`).join(', ');
}

export async function openParquet({ files, parts, log }: ReadRequest): Promise<FormatReader> {
  let batchBytes = 0;
  const onPage = (bytes: number): void => checkSize((batchBytes += bytes), 'The sample');
  let file = await openParquetFile(files, parts[0], onPage);
  const { schema } = file;
  let [part, position] = [0, 0];
  if (schema.length === 0) throw new SourceError('empty-file', `${parts[0].path} is empty: it has no columns.`);
  if (file.hasOldCalendar) {
    const message =
      "The file was written in Spark's old calendar. Spark shifts its dates before 1582 and its timestamps before 1900, and the preview does not.";
    log.report({ severity: 'warning', code: 'preview-unsupported', message });
  }

  const openNextPart = async (): Promise<void> => {
    [file, position] = [await openParquetFile(files, parts[++part], onPage), 0];
    if (describe(file.schema) === describe(schema)) return;
    const message = `The files have different columns, and Spark would go by just one of them. ${parts[0].path} has ${describe(schema)}; ${parts[part].path} has ${describe(file.schema)}.`;
    throw new SourceError('different-headers', message);
  };

  const next = async (wanted: number): Promise<Batch> => {
    batchBytes = 0;
    const pieces: Column[][] = [];
    const batch = { parts: [] as number[], lines: [] as number[] };
    while (batch.lines.length < wanted && (position < file.rowCount || part + 1 < parts.length)) {
      if (position === file.rowCount) await openNextPart();
      const end = Math.min(file.rowCount, position + wanted - batch.lines.length);
      checkCells(batch.lines.length + end - position, schema.length);
      if (end > position) pieces.push(await file.read(position, end));
      while (position < end) {
        batch.parts.push(part);
        batch.lines.push(++position);
      }
    }
    const columns = schema.map(({ name, type }, index) => {
      const values = concatColumns(
        type,
        pieces.map((piece) => piece[index]),
      );
      return { name, read: (): Column => values };
    });
    return { ...batch, rowCount: batch.lines.length, columns };
  };
  return { unit: 'row', next, options: () => ({}), finish: () => undefined };
}

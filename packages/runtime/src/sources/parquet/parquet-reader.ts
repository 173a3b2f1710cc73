import { counted } from '@gemline/gems';
import { concatColumns, type Column } from '../../columns';
import { checkCells, checkSize, checkWidth, excerpt, SourceError, type ReadLog } from '../errors';
import type { Batch, FormatReader, RawColumn, ReadRequest } from '../reader/format-reader';
import type { OnPage } from './compressors';
import { fieldNamed } from './merge-types';
import { MergedColumn } from './merged-column';
import { openParquetFile, type ParquetFile } from './parquet-file';

/** In a browser, each footer costs a request. */
const FOOTERS_READ = 1000;
const FOOTERS_AT_ONCE = 16;

/** By their place among the parts: all files, or as many as are allowed, spread evenly from the first to the last. */
async function openFooters({ files, parts, log }: ReadRequest, onPage: OnPage): Promise<Map<number, ParquetFile>> {
  const count = Math.min(parts.length, FOOTERS_READ);
  const step = (parts.length - 1) / Math.max(1, count - 1);
  const places = Array.from({ length: count }, (_, index) => Math.round(index * step));
  const opened = new Map<number, ParquetFile>();
  for (let start = 0; start < count; start += FOOTERS_AT_ONCE) {
    const some = places.slice(start, start + FOOTERS_AT_ONCE);
    const footers = await Promise.all(some.map((place) => openParquetFile(files, parts[place], onPage)));
    footers.forEach((file, index) => opened.set(some[index], file));
  }
  if (count < parts.length) {
    const message = `The columns are those of ${counted(count, 'file')} among ${counted(parts.length, 'file')}. A column that only the others have is not read.`;
    log.report({ severity: 'info', code: 'different-headers', message });
  }
  return opened;
}

function listColumns({ path, columns }: ParquetFile): string {
  return `${path} has ${excerpt(columns.map(({ name }) => name).join(', '), 300)}`;
}

/** The columns of all files, in the order in which they first come. */
function columnNames(files: readonly ParquetFile[], log: ReadLog): string[] {
  const names = new Map<string, string>();
  for (const file of files) {
    const known = names.size;
    for (const { name } of file.columns) if (!names.has(name.toLowerCase())) names.set(name.toLowerCase(), name);
    checkWidth(names.size);
    if (known > 0 && file.columns.length > 0 && names.size === known + file.columns.length) {
      const message = `The files have no column in common. ${listColumns(files[0])}; ${listColumns(file)}.`;
      throw new SourceError('different-headers', message);
    }
  }
  const narrow = files.find(({ columns }) => columns.length < names.size);
  if (narrow) {
    const lacked = [...names.values()].filter((name) => !fieldNamed(narrow.columns, name));
    const message = `Some files lack columns, which are null in their rows: ${narrow.path} has no ${excerpt(lacked.join(', '), 300)}.`;
    const wereAdded = files.some(({ columns }) => columns.length === names.size);
    log.report({
      severity: wereAdded ? 'info' : 'warning',
      code: 'different-headers',
      message: wereAdded ? message : `${message} No file has all the columns, so one may have been renamed.`,
    });
  }
  return [...names.values()];
}

function checkCovered(file: ParquetFile, merged: readonly MergedColumn[]): void {
  const odd = file.columns.find((column) => !fieldNamed(merged, column.name)?.covers(column));
  if (!odd) return;
  const message = `The column ${odd.name} of ${file.path} is not in the other files, or has another type there. Read that file with a Source of its own.`;
  throw new SourceError('different-headers', message);
}

export async function openParquet(request: ReadRequest): Promise<FormatReader> {
  const { files, parts, log } = request;
  let batchBytes = 0;
  const onPage = (bytes: number): void => checkSize((batchBytes += bytes), 'The sample');
  const opened = await openFooters(request, onPage);
  const footers = [...opened.values()];
  const merged = columnNames(footers, log).map((name) => new MergedColumn(name, footers));
  let [file, part, position] = [footers[0], 0, 0];
  if (merged.length === 0) throw new SourceError('empty-file', `${parts[0].path} is empty: it has no columns.`);
  if (footers.some(({ hasOldCalendar }) => hasOldCalendar)) {
    const message =
      "The file was written in Spark's old calendar. Spark shifts its dates before 1582 and its timestamps before 1900, and the preview does not.";
    log.report({ severity: 'warning', code: 'preview-unsupported', message });
  }

  const openNextPart = async (): Promise<void> => {
    [part, position] = [part + 1, 0];
    file = opened.get(part) ?? (await openParquetFile(files, parts[part], onPage));
    if (!opened.has(part)) checkCovered(file, merged);
  };

  const kept = new Set<MergedColumn>();
  const next = async (wanted: number): Promise<Batch> => {
    batchBytes = 0;
    const pieces: Column[][] = [];
    const batch = { parts: [] as number[], lines: [] as number[] };
    while (batch.lines.length < wanted && (position < file.rowCount || part + 1 < parts.length)) {
      if (position === file.rowCount) await openNextPart();
      const end = Math.min(file.rowCount, position + wanted - batch.lines.length);
      checkCells(batch.lines.length + end - position, merged.length);
      if (end > position) {
        const read = await file.read(position, end);
        pieces.push(merged.map((column) => column.valuesIn(file, read, end - position)));
      }
      while (position < end) {
        batch.parts.push(part);
        batch.lines.push(++position);
      }
    }
    const columns = merged.map((column, index): RawColumn => {
      const values = concatColumns(
        column.type,
        pieces.map((piece) => piece[index]),
      );
      return {
        name: column.name,
        read: () => values,
        storage(declared) {
          if (!declared.skip) kept.add(column);
          return column.storage(declared);
        },
      };
    });
    return { ...batch, rowCount: batch.lines.length, columns };
  };
  return { unit: 'row', next, options: () => ({}), finish: () => kept.forEach((column) => column.checkExact()) };
}

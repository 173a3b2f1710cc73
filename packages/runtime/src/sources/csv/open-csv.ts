import type { ReadOptions } from '@gemline/gems';
import { openCells } from '../cells/cell-reader';
import { headOf } from '../files/byte-chunks';
import { fileNameOf } from '../files/list-parts';
import { openText } from '../files/text-chunks';
import type { FormatReader, ReadRequest } from '../format-reader';
import { CsvFile } from './csv-file';
import { detectDialect } from './detect-dialect';

/** Spark's own output has no titles or padding, and a row of nothing but separators is a row of nulls. */
const WRITTEN_BY_SPARK: ReadOptions = { trim: false, skipEmptyRows: false, skipRows: 0 };

export async function openCsv(given: ReadRequest): Promise<FormatReader> {
  const [part] = given.parts;
  const isSparks = /^part-\d{5}-/.test(fileNameOf(part.path));
  const request = isSparks ? { ...given, guesses: { ...WRITTEN_BY_SPARK, ...given.guesses } } : given;
  const { encoding, chunks } = await openText(request, part);
  const dialect = detectDialect(await headOf(chunks), { ...request.guesses, ...request.options });
  return openCells(request, new CsvFile(request, dialect, encoding));
}

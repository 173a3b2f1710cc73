import type { ReadOptions } from '@gemline/gems';
import { openCells } from '../cells/cell-reader';
import { fileNameOf, headOf, openText, type Head } from '../files';
import type { FormatReader, ReadRequest } from '../reader/format-reader';
import { detectComments, withoutLeadingComments } from './comment-lines';
import { CsvFile } from './csv-file';
import { detectDialect, HIVE_SEPARATOR } from './detect-dialect';

/** Spark's own output has no titles or padding, and a row of nothing but separators is a row of nulls. */
const WRITTEN_BY_SPARK: ReadOptions = { trim: false, skipEmptyRows: false, skipRows: 0 };

/** Hive and its kin write parts such as 000000_0, with no header and no quotes. */
const WRITTEN_BY_HIVE: ReadOptions = { ...WRITTEN_BY_SPARK, header: false, quote: '' };

function writersHabits(name: string, head: Head, { sep }: ReadOptions): ReadOptions {
  if (/^part-\d{5}-/.test(name)) return WRITTEN_BY_SPARK;
  const isHives = /^(?:\d{6}_\d+|part-(?:[mr]-)?\d{5}$)/.test(name) && sep === undefined;
  return isHives && head.bytes.includes(HIVE_SEPARATOR.charCodeAt(0)) ? WRITTEN_BY_HIVE : {};
}

export async function openCsv(given: ReadRequest): Promise<FormatReader> {
  const [part] = given.parts;
  const { encoding, chunks } = await openText(given, part);
  const head = await headOf(chunks);
  const guesses = { ...writersHabits(fileNameOf(part.path), head, given.options), ...given.guesses };
  const request = { ...given, guesses };
  const known = { ...guesses, ...given.options };
  const dialect = detectDialect(withoutLeadingComments(head), known);
  const comments = detectComments(head, dialect, known, given.declaredNames);
  if (comments.issue) given.log.report(comments.issue);
  const file = new CsvFile(
    request,
    { ...dialect, comment: dialect.comment ?? comments.comment },
    encoding,
    comments.rows,
  );
  return openCells(request, file);
}

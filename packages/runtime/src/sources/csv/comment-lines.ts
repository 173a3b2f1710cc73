import type { ReadOptions, SourceIssue } from '@gemline/gems';
import { utf8 } from '../cells/cell-grid';
import { usualCount } from '../cells/detect-layout';
import { quoted } from '../errors';
import type { Head } from '../files';
import { looksLikeValue } from '../values/spellings';
import type { Dialect } from './tokenizer';

const MARKED = /^(?:#|\/\/|%|(?:--|;+|!)\s)/;
const ROWS_TRIED = 50;

/** The lines of a head, and how many at its top are blank or begin as a comment does. That is 0 if all are. */
function linesOf({ bytes }: Head): { lines: string[]; marked: number } {
  const start = utf8.decode(bytes.subarray(0, 16)).trimStart();
  const lines = MARKED.test(start) ? utf8.decode(bytes).split(/\r\n?|\n/) : [];
  return {
    lines,
    marked: Math.max(
      0,
      lines.findIndex((line) => line.trim() !== '' && !MARKED.test(line)),
    ),
  };
}

/** The commas of a comment say nothing about the table's separator. */
export function withoutLeadingComments(head: Head): Head {
  const { lines, marked } = linesOf(head);
  return marked === 0 ? head : { ...head, bytes: new TextEncoder().encode(lines.slice(marked).join('\n')) };
}

/** Whether a line that begins with # may be a row, such as `#1042,open`, and not a remark. */
export function mayBeRow(line: string, sep: string): boolean {
  return !/^#+\s/.test(line) && line.includes(sep);
}

export interface Comments {
  /** How many lines at the top are comments. */
  readonly rows: number;
  /** Set where comments stand among the rows too. Otherwise they are skipped as a title, which can drop no later row. */
  readonly comment?: string;
  readonly issue?: SourceIssue;
}

/** Tells comments above a table from a header such as `#,name` and from rows such as `#1042,open`. */
export function detectComments(
  head: Head,
  { sep }: Dialect,
  known: ReadOptions,
  declaredNames: readonly string[],
): Comments {
  const { lines, marked } = linesOf(head);
  const isSettled =
    known.comment || known.skipRows !== undefined || declaredNames[0] === lines[0]?.split(sep)[0].trim();
  if (marked === 0 || isSettled) return { rows: 0 };
  const cellsOf = (line: string): string[] =>
    line.replace(/"[^"]*"/g, (cell) => cell.slice(1, -1).replaceAll(sep, '')).split(sep);
  const table = lines.slice(marked, marked + ROWS_TRIED).filter((line) => line.trim() !== '' && !MARKED.test(line));
  const width = usualCount(table.map((line) => cellsOf(line).length));
  const hasValues = (line: string): boolean => cellsOf(line).some(looksLikeValue);
  const hasHeader = !hasValues(table[0]) && table.some(hasValues);
  const isProse = (line: string): boolean =>
    /^\S+\s/.test(line) && (width === 1 || /: /.test(line) || (line.includes(', ') && !table[0].includes(', ')));
  const isRow = (line: string): boolean => {
    const cells = cellsOf(line);
    return line !== '' && cells.length === width && !isProse(line) && (!hasHeader || /^#\d*$/.test(cells[0]));
  };

  const rows = lines.slice(0, marked).findLastIndex((line) => !isRow(line)) + 1;
  const later = lines.slice(rows).filter((line) => line.startsWith('#'));
  const hasRemarks = rows === marked && later.length > 0 && !later.some((line) => mayBeRow(line, sep));
  const isAllHashes = lines.slice(0, rows).every((line) => line.trim() === '' || line.startsWith('#'));
  if (!hasRemarks || !isAllHashes || known.comment === '') return { rows };
  const issue: SourceIssue = {
    severity: 'info',
    code: 'comment-lines',
    message: `Every line that starts with # is skipped as a comment, such as ${quoted(later[0])}.`,
    option: 'comment',
    choices: [{ label: 'Skip only those above the table', options: { comment: '' }, resetSchema: true }],
  };
  return { rows, comment: '#', issue };
}

import { PIPELINE_LIMITS, type MalformedRow, type ReadOptions, type SourceIssue } from '@gemline/gems';
import { SOURCE_LIMITS, megabytes } from './source-limits';

const ROWS_KEPT = 20;
const EXCERPT_LENGTH = 80;

/** The file cannot be read any further. */
export class SourceError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly details: Pick<SourceIssue, 'option' | 'choices'> = {},
  ) {
    super(message);
  }
}

/** Later rows contradict what the first ones suggested, so reading must start again with these options. */
export class SecondGuess extends Error {
  constructor(
    readonly options: ReadOptions,
    /** What the user must be told about the new guess. */
    readonly issue?: SourceIssue,
  ) {
    super('The file must be read again.');
  }
}

export function checkSize(bytes: number, what: string): void {
  if (bytes <= SOURCE_LIMITS.decompressedBytes) return;
  const limit = megabytes(SOURCE_LIMITS.decompressedBytes);
  throw new SourceError(
    'limit-exceeded',
    `${what} takes more than ${limit} once decompressed, which is the preview's limit. Preview fewer rows, or use a smaller sample file.`,
  );
}

export function checkWidth(columns: number): void {
  if (columns <= PIPELINE_LIMITS.columns) return;
  throw new SourceError(
    'limit-exceeded',
    `The file has more than ${PIPELINE_LIMITS.columns} columns, which is the limit.`,
  );
}

/** Text from a file, short and on one line, for a message. */
export function excerpt(text: string, length: number = EXCERPT_LENGTH): string {
  const start = text
    .slice(0, length)
    .replace(/\r\n?|\n/g, '↵')
    .replace(/[^\P{Cc}\t]/gu, '·');
  return text.length > length ? `${start}…` : start;
}

export function quoted(text: string): string {
  return `"${excerpt(text)}"`;
}

/** Counts the rows with one kind of fault, and keeps the first few. */
export class RowTally {
  count = 0;
  readonly rows: MalformedRow[] = [];

  add(describe: () => MalformedRow): void {
    if (this.count++ >= ROWS_KEPT) return;
    const row = describe();
    this.rows.push({ ...row, text: excerpt(row.text, 4 * EXCERPT_LENGTH) });
  }

  /** The first of them, for a message. */
  examples(): string {
    const shown = this.rows.slice(0, 3).map(({ place, reason, text }) => `${place} ${reason} (${excerpt(text)})`);
    return shown.join('; ') + (this.count > shown.length ? `; and ${this.count - shown.length} more` : '');
  }
}

/** What reading a sample finds on the way. */
export class ReadLog {
  readonly issues: SourceIssue[] = [];
  readonly tallies: RowTally[] = [];
  copyReason?: string;

  report(issue: SourceIssue): void {
    if (!this.issues.some(({ message }) => message === issue.message)) this.issues.push(issue);
  }

  /** Spark would not read the file to the same rows. */
  needsCopy(reason: string): void {
    this.copyReason ??= reason;
  }

  newTally(): RowTally {
    const tally = new RowTally();
    this.tallies.push(tally);
    return tally;
  }
}

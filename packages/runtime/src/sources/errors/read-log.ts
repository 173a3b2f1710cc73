import type { MalformedRow, SourceIssue } from '@gemline/gems';
import { excerpt } from './source-error';

const ROWS_KEPT = 20;
const KEPT_LENGTH = 320;

/** Counts the rows with one kind of fault, and keeps the first few. */
export class RowTally {
  count = 0;
  readonly rows: MalformedRow[] = [];

  add(describe: () => MalformedRow): void {
    if (this.count++ >= ROWS_KEPT) return;
    const row = describe();
    this.rows.push({ ...row, text: excerpt(row.text, KEPT_LENGTH) });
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

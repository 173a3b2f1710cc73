import type { DiagnosticCode } from '@gemline/expr/internal';
import type { Choice, ReadOptions, SourceIssue } from '@gemline/gems';

/** The file cannot be read any further. */
export class SourceError extends Error {
  constructor(
    readonly code: DiagnosticCode<'error'>,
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

export const DETECT_AGAIN: Choice = { label: 'Detect the columns again', resetSchema: true };

export function emptyFile(path: string): SourceError {
  return new SourceError('empty-file', `${path} is empty: it has no rows to read.`);
}

const EXCERPT_LENGTH = 80;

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

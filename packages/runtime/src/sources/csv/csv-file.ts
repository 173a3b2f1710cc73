import { counted, type ReadOptions } from '@gemline/gems';
import { utf8, type CellGrid } from '../cells/cell-grid';
import type { CellFile } from '../cells/cell-reader';
import type { RecordSource } from '../cells/record-source';
import { mebibytes, SecondGuess, SOURCE_LIMITS, SourceError, type RowTally } from '../errors';
import { isWideEncoding, openPart, readOn } from '../files';
import { placeIn, skipsEmptyRows, type ReadRequest } from '../reader/format-reader';
import { mayBeRow } from './comment-lines';
import { SEEN, Tokenizer, type Dialect } from './tokenizer';

const NO_QUOTES = { option: 'quote', choices: [{ label: 'Read quotes as text', options: { quote: '' } }] } as const;

/** Feeds a CSV file's parts to the tokenizer, and works out what Spark must be told to split them alike. */
export class CsvFile implements CellFile {
  readonly unit = 'line';
  private seen = 0;
  private keepsBlankRow = false;
  private readonly strays: RowTally;

  constructor(
    private readonly request: ReadRequest,
    private readonly dialect: Dialect,
    private readonly encoding: string,
    readonly commentRows: number,
  ) {
    this.strays = request.log.newTally();
  }

  async open(part: number, isTrial = false): Promise<RecordSource> {
    const { parts, options } = this.request;
    const chunks = await openPart(this.request, parts[part], this.encoding);
    const tokenizer = new Tokenizer(this.dialect, Boolean(options.nullValue));
    const nullCell = options.nullValue ? new TextEncoder().encode(options.nullValue) : undefined;
    const guessedComment = options.comment === undefined ? this.dialect.comment?.charCodeAt(0) : undefined;
    let nextLine = 1;
    const source = {
      line: 0,
      pull: (grid: CellGrid): boolean => {
        const start = tokenizer.position;
        const first = grid.cellCount;
        if (!tokenizer.next(grid)) return false;
        source.line = nextLine;
        nextLine += tokenizer.lines;
        if (guessedComment !== undefined && tokenizer.input[start] === guessedComment) {
          const text = utf8.decode(tokenizer.input.subarray(start, tokenizer.position));
          // A row such as #N/A,5 must not be dropped for a comment.
          if (mayBeRow(text, this.dialect.sep) && source.line > this.commentRows)
            throw new SecondGuess({ comment: '' });
        }
        if (nullCell) grid.emptyCellsOf(nullCell, first);
        if (tokenizer.seen & SEEN.blankCells) this.takeBlankRow(grid, first);
        if (tokenizer.seen > SEEN.quotes)
          this.notice(tokenizer, start, placeIn(parts, part, 'line', source.line), isTrial);
        return true;
      },
      refill: async (): Promise<boolean> => {
        if (tokenizer.isFinal) return false;
        const rest = tokenizer.input.subarray(tokenizer.position);
        if (rest.length > SOURCE_LIMITS.recordBytes) {
          const message = `The row at ${placeIn(parts, part, 'line', nextLine)} is longer than ${mebibytes(SOURCE_LIMITS.recordBytes)}, which is the limit. A quote may never be closed.`;
          throw new SourceError('limit-exceeded', message, NO_QUOTES);
        }
        // Reading at least as much again keeps the work on a very long row linear.
        const { bytes, isWhole } = await readOn(chunks, rest, rest.length + 1);
        Object.assign(tokenizer, { input: bytes, position: 0, isFinal: isWhole });
        return true;
      },
    };
    return source;
  }

  options(): ReadOptions {
    const { seen, encoding, dialect, keepsBlankRow } = this;
    // Spark splits a file into lines by bytes, which goes wrong in UTF-16, unless it is told that rows may span lines.
    const multiLine = (seen & SEEN.lineBreakInCell) !== 0 || isWideEncoding(encoding) || keepsBlankRow;
    return { encoding, ...dialect, multiLine };
  }

  finish(): void {
    const { seen, strays, encoding } = this;
    const { log, options } = this.request;
    const needsMultiLine = this.options().multiLine;
    if (needsMultiLine && options.multiLine === false) {
      const cause = isWideEncoding(encoding) ? `The file is ${encoding}` : 'Some cells hold line breaks';
      const choices = [{ label: 'Turn multiLine on', options: { multiLine: true } }];
      const message = `${cause}, so Spark would cut rows apart with multiLine off.`;
      log.report({ severity: 'error', code: 'invalid-option', message, option: 'multiLine', choices });
    }
    const multiLine = options.multiLine ?? needsMultiLine;
    if (multiLine && seen & SEEN.otherLineEnd) log.needsCopy('it has more than one kind of line end');
    if (multiLine && seen & SEEN.onlySpaces) log.needsCopy('it has lines of nothing but spaces');
    if (strays.count > 0) {
      log.needsCopy('it has quotes that are not escaped');
      const message = `Found ${counted(strays.count, 'malformed row')}: ${strays.examples()}. Such a cell is read as it is written, quotes included.`;
      log.report({ severity: 'warning', code: 'stray-quotes', message });
    }
  }

  /** Spark takes a row of nothing but tabs for a blank line, unless rows may span lines. */
  private takeBlankRow(grid: CellGrid, first: number): void {
    if (this.request.options.multiLine === false) grid.cellCount = first;
    else if (!grid.isEmptyFrom(first) || !skipsEmptyRows(this.request)) this.keepsBlankRow = true;
  }

  private notice({ seen, input, position }: Tokenizer, start: number, place: string, isTrial: boolean): void {
    const { options, guesses } = this.request;
    if (seen & SEEN.padding && (options.trim ?? guesses.trim) === undefined) throw new SecondGuess({ trim: true });
    if (seen & (SEEN.strayQuote | SEEN.unclosedQuote)) {
      const text = utf8.decode(input.subarray(start, position));
      if ((options.escape ?? guesses.escape) === undefined && text.includes(`\\${this.dialect.quote}`)) {
        throw new SecondGuess({ escape: '\\' });
      }
      if (seen & SEEN.unclosedQuote) {
        throw new SourceError('unclosed-quote', `A quote in the row at ${place} is never closed.`, NO_QUOTES);
      }
      if (!isTrial) this.strays.add(() => ({ place, text: text.trimEnd(), reason: 'has a quote that is not escaped' }));
    }
    this.seen |= seen;
  }
}

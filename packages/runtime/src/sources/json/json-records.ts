import { JsonError, JsonParser, type Json } from '../../json/parse-json';
import { mebibytes, SOURCE_LIMITS, SourceError } from '../errors';
import type { Chunks } from '../files';

/** One value of a file, or the reason why its text is none. */
export interface JsonRecord {
  readonly line: number;
  readonly text: string;
  readonly value?: Json;
  readonly fault?: string;
  /** Spark's reader stops before it: it is not the first value of its line or file. */
  readonly isUnreachable?: boolean;
}

/** An error this close to the end of what has been read may only mean that a word is cut in two. */
const LONGEST_WORD = 12;

/** A window on a file's text that grows on demand. */
class TextWindow {
  text = '';
  isWhole = false;
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(private readonly chunks: Chunks) {}

  /** Drops what is before `position`, and at least doubles the rest, so that work on a long record stays linear. */
  async advance(position: number): Promise<void> {
    this.text = this.text.slice(position);
    if (this.text.length > SOURCE_LIMITS.recordBytes) {
      const message = `One JSON record is longer than ${mebibytes(SOURCE_LIMITS.recordBytes)}, which is the limit. Save the rows as an array, or one on each line.`;
      throw new SourceError('limit-exceeded', message);
    }
    for (const { length } = this.text; !this.isWhole && this.text.length <= 2 * length;) {
      const { value } = await this.chunks.next();
      this.isWhole = !value;
      this.text += this.decoder.decode(value ?? undefined, { stream: !this.isWhole });
    }
  }
}

function recordsOfLine(text: string, line: number): JsonRecord[] {
  const parser = new JsonParser(text, { maxNesting: SOURCE_LIMITS.nesting, allowsNonFinite: true });
  const records: JsonRecord[] = [];
  try {
    while (parser.peek() !== '') {
      const value = parser.value();
      const values = typeof value === 'object' && value?.kind === 'array' ? value.items : [value];
      const isUnreachable = records.length > 0;
      for (const item of values) records.push({ line, text, value: item, isUnreachable });
      if (parser.peek() === ',') parser.position++;
    }
    return records;
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    return [...records, { line, text, fault: error.message, isUnreachable: records.length > 0 }];
  }
}

/** JSON Lines, where a faulty line does not affect the next. */
export async function* lineRecords(chunks: Chunks): AsyncGenerator<JsonRecord[], void> {
  const window = new TextWindow(chunks);
  for (let line = 1, position = 0; !window.isWhole;) {
    await window.advance(position);
    const { text, isWhole } = window;
    // A last \r may be half of a line end.
    const lines = text.split(isWhole ? /\r\n?|\n/ : /\r\n|\r(?!$)|\n/);
    position = text.length - (isWhole ? 0 : (lines.pop()?.length ?? 0));
    for (let start = 0; start < lines.length; start += 1000) {
      yield lines.slice(start, start + 1000).flatMap((content) => recordsOfLine(content, line++));
    }
  }
}

function countLines(text: string, start: number, end: number): number {
  return text.slice(start, end).match(/\r\n?|\n/g)?.length ?? 0;
}

/** An array of objects, or objects one after another, over any number of lines. It ends at the first fault. */
export async function* documentRecords(chunks: Chunks): AsyncGenerator<JsonRecord[], void> {
  const window = new TextWindow(chunks);
  let place: 'outside' | 'beforeFirst' | 'afterItem' = 'outside';
  for (let line = 1, position = 0, topValues = 0; !window.isWhole;) {
    await window.advance(position);
    const { text, isWhole } = window;
    const parser = new JsonParser(text, { maxNesting: SOURCE_LIMITS.nesting, allowsNonFinite: true });
    const records: JsonRecord[] = [];
    try {
      for (position = 0; parser.peek() !== '' || (isWhole && place !== 'outside'); position = parser.position) {
        const letter = parser.peek();
        if (letter === (place === 'outside' ? '[' : ']')) {
          parser.position++;
          place = place === 'outside' ? 'beforeFirst' : 'outside';
          if (place === 'beforeFirst') topValues++;
        } else {
          if (place === 'afterItem' && letter !== ',') parser.fail('a comma or ]');
          if (place === 'afterItem') parser.position++;
          parser.peek();
          const start = parser.position;
          const value = parser.value();
          if (place === 'outside') topValues++;
          else place = 'afterItem';
          const content = text.slice(start, parser.position);
          records.push({
            line: line + countLines(text, position, start),
            text: content,
            value,
            isUnreachable: topValues > 1,
          });
        }
        line += countLines(text, position, parser.position);
      }
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      if (isWhole || error.position < text.length - LONGEST_WORD) {
        const near = text.slice(Math.max(position, error.position - 30), error.position + 30).trim();
        return yield [
          ...records,
          { line: line + countLines(text, position, error.position), text: near, fault: error.message },
        ];
      }
    }
    yield records;
  }
}

/** Whether the text begins with a value that has no fault, as far as it goes. */
function beginsWithValue(text: string, isWhole: boolean): boolean {
  try {
    new JsonParser(text, { maxNesting: SOURCE_LIMITS.nesting, allowsNonFinite: true }).value();
    return true;
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    return !isWhole && error.position >= text.length - LONGEST_WORD;
  }
}

/** Whether a file is one document, going by its first line that begins an object or an array. */
export function isDocument(head: string, isWhole: boolean): boolean {
  const lines = head.split(/[\r\n]+/).map((line) => line.trim());
  const [first = '', ...rest] = lines.slice(
    Math.max(
      0,
      lines.findIndex((line) => /^[[{]/.test(line)),
    ),
  );
  const isRecord = (line: string): boolean =>
    line.startsWith('{') && recordsOfLine(line, 0).every(({ fault }) => !fault);
  if (first.startsWith('[')) return true;
  if (isRecord(first) || rest.length === 0) return first === '{';
  if (first === '{' || !isRecord(rest[0])) return true;
  // Either the first of many lines is broken, or it opens an array that has an item on each line.
  return (first.endsWith('[') && rest[0].endsWith(',')) || beginsWithValue([first, ...rest].join('\n'), isWhole);
}

import { counted, type ReadOptions } from '@gemline/gems';
import type { JsonObject } from '../../json/parse-json';
import { utf8 } from '../cells/cell-grid';
import { checkSize, emptyFile, excerpt, SourceError, type RowTally } from '../errors';
import { headOf, isWideEncoding, openPart, openText } from '../files';
import { placeIn, type Batch, type FormatReader, type ReadRequest } from '../reader/format-reader';
import { jsonColumn, JsonKeys } from './json-column';
import { documentRecords, isDocument, lineRecords, type JsonRecord } from './json-records';
import { isKind } from './json-types';

/** Parsed JSON takes several times the memory of its text. */
const BYTES_PER_LETTER = 4;

type PlacedRecord = JsonRecord & { readonly part: number };

class JsonReader implements FormatReader {
  readonly unit = 'line';
  private readonly records: AsyncGenerator<PlacedRecord[], void>;
  private readonly malformed: RowTally;
  private queue: PlacedRecord[] = [];
  private keys?: JsonKeys;
  /** The first batch was full. */
  private hasLaterRows = false;

  constructor(
    private readonly request: ReadRequest,
    private readonly found: { readonly encoding: string; readonly multiLine: boolean },
  ) {
    this.records = this.readParts();
    this.malformed = request.log.newTally();
  }

  async next(wanted: number): Promise<Batch> {
    const { parts: files, timeZone } = this.request;
    const rows: JsonObject[] = [];
    const [parts, lines]: number[][] = [[], []];
    for (let letters = 0; rows.length < wanted;) {
      if (this.queue.length === 0) {
        const { value } = await this.records.next();
        if (!value) break;
        this.queue = value;
      }
      for (const record of this.queue.splice(0, wanted - rows.length)) {
        const row = this.rowOf(record);
        if (!row) continue;
        checkSize(BYTES_PER_LETTER * (letters += row.text.length), 'The sample');
        rows.push(row);
        parts.push(record.part);
        lines.push(record.line);
      }
    }
    const placeOf = (row: number): string => placeIn(files, parts[row], 'line', lines[row]);
    this.keys?.noticeLateKeys(rows, placeOf);
    this.keys ??= new JsonKeys(rows, this.request);
    const { names, isRead } = this.keys;
    if (names.length === 0) {
      if (this.malformed.count === 0) throw emptyFile(files[0].path);
      throw new SourceError('empty-file', `${files[0].path} holds no JSON objects: ${this.malformed.examples()}.`);
    }
    this.hasLaterRows ||= rows.length === wanted;
    const context = { timeZone, keepsSpelling: this.keepsSpelling() };
    const columns = names.map((name) => jsonColumn(name, rows, context, placeOf, isRead(name)));
    return { rowCount: rows.length, columns, parts, lines };
  }

  options(): ReadOptions {
    return { ...this.found, mode: 'FAILFAST' };
  }

  finish(): void {
    const { malformed } = this;
    const { log, options } = this.request;
    const lateKeys = this.hasLaterRows && this.keys?.lateKeysIssue();
    if (lateKeys) log.report(lateKeys);
    if (malformed.count === 0) return;
    if (options.mode !== 'DROPMALFORMED') log.needsCopy('it has lines that are not JSON objects');
    log.report({
      severity: options.mode === 'FAILFAST' ? 'error' : 'warning',
      code: 'malformed-rows',
      message: `Skipped ${counted(malformed.count, 'malformed row')}: ${malformed.examples()}.`,
      option: 'mode',
      ...(options.mode !== 'DROPMALFORMED' && {
        choices: [{ label: 'Skip malformed rows in the job too', options: { mode: 'DROPMALFORMED' } }],
      }),
    });
  }

  async *copy(): AsyncGenerator<string> {
    for await (const records of this.records) {
      // A line break is never part of a JSON string, so this changes no value.
      yield records
        .flatMap((record) => this.rowOf(record) ?? [])
        .map(({ text }) => `${text.replace(/[\r\n]+[ \t]*/g, '')}\n`)
        .join('');
    }
  }

  /** Spark copies a value's bytes only if it is told no encoding, and can go back to them: not in a gzipped document. */
  private keepsSpelling(): boolean {
    const { options, parts } = this.request;
    const { encoding, multiLine } = this.found;
    return (options.encoding || encoding) === 'UTF-8' && !(multiLine && parts[0].path.endsWith('.gz'));
  }

  private async *readParts(): AsyncGenerator<PlacedRecord[], void> {
    for (const [part, file] of this.request.parts.entries()) {
      const chunks = await openPart(this.request, file, this.found.encoding);
      for await (const records of this.found.multiLine ? documentRecords(chunks) : lineRecords(chunks)) {
        yield records.map((record) => ({ ...record, part }));
      }
    }
  }

  private rowOf({ value, fault, text, part, line, isUnreachable }: PlacedRecord): JsonObject | undefined {
    const { log, parts } = this.request;
    if (isUnreachable)
      log.needsCopy(`it has several JSON values ${this.found.multiLine ? 'one after another' : 'on one line'}`);
    if (isKind(value, 'object')) return value;
    const place = placeIn(parts, part, 'line', line);
    const reason = fault ?? 'has a value that is not an object with names';
    if (this.found.multiLine)
      throw new SourceError(
        'invalid-json',
        `The file cannot be read as JSON rows: ${place} ${reason} (${excerpt(text)}).`,
      );
    this.malformed.add(() => ({ place, text, reason }));
    return undefined;
  }
}

export async function openJson(request: ReadRequest): Promise<FormatReader> {
  const { encoding, chunks } = await openText(request, request.parts[0]);
  const { bytes, isWhole } = await headOf(chunks);
  const head = utf8.decode(bytes);
  const multiLine = request.options.multiLine ?? isDocument(head, isWhole);
  // Outside UTF-8, Spark splits lines at one given byte.
  const splitsBadly = isWideEncoding(encoding) || (encoding !== 'UTF-8' && /\r[^\n]/.test(head));
  if (splitsBadly && !multiLine) request.log.needsCopy(`it is JSON Lines in ${encoding}`);
  return new JsonReader(request, { encoding, multiLine });
}

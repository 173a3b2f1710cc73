import type { ReadOptions } from '@gemline/gems';
import { concatBytes } from '../../columns';
import type { ReadLog } from '../errors';
import { SourceError } from '../errors';
import { byteChunks, headOf, startsWith, type Chunks } from './byte-chunks';
import { guessCodePage, isMostlyUtf8, MAC_ROMAN, markedEncoding, UTF8_MARK } from './detect-encoding';
import type { FileAccess } from './file-access';
import type { Part } from './list-parts';

type Decode = (bytes?: Uint8Array) => string;

export function isWideEncoding(encoding: string): boolean {
  return /^utf-?(?:16|32)/i.test(encoding);
}

async function decoderFor(encoding: string, head: Uint8Array): Promise<Decode> {
  if (/^utf-?16(?:[bl]e)?$/i.test(encoding)) {
    // Java takes UTF-16 without a mark for big-endian.
    const isLittle = /le$/i.test(encoding) || startsWith(head, [0xff, 0xfe]);
    const decoder = new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be');
    return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
  }
  // TextDecoder's code pages differ between Node and browsers, and from Java's.
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding) || /^(?:hex|base64|binary)$/i.test(encoding)) {
    const message = `${encoding} is not an encoding that the preview knows. Use one such as UTF-8 or windows-1252.`;
    throw new SourceError('invalid-option', message, { option: 'encoding' });
  }
  if (encoding.toLowerCase() === MAC_ROMAN.toLowerCase()) {
    // Java has Apple's later table, with the euro sign, a Greek omega and the logo.
    const later: Record<string, string> = { '¤': '€', '\u2126': '\u03A9', '\uFFFD': '\uF8FF' };
    return (bytes = new Uint8Array()) =>
      iconv.decode(bytes, encoding).replace(/[¤\u2126\uFFFD]/g, (letter) => later[letter]);
  }
  const decoder = iconv.getDecoder(encoding);
  return (bytes) => (bytes ? decoder.write(bytes as never) : decoder.end()) ?? '';
}

async function* transcode(chunks: Chunks, decode: Decode): Chunks {
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield encoder.encode(decode(chunk));
  yield encoder.encode(decode());
}

/** The first letter outside ASCII decides, however late it comes. */
async function* assumeUtf8(chunks: Chunks): Chunks {
  const decoder = new TextDecoder();
  let previous: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    // Far quicker than looking at each letter.
    const isAscii = text.length === chunk.length && !text.includes('\uFFFD');
    const isUtf8 = isAscii ? undefined : isMostlyUtf8(text, concatBytes([previous.subarray(-2), chunk]));
    // The letter may have begun in the chunk before.
    if (isUtf8 === false) throw await guessCodePage(concatBytes([previous, chunk]));
    yield chunk;
    if (isUtf8) return yield* chunks;
    previous = chunk.subarray(-100);
  }
  if (decoder.decode() !== '') throw await guessCodePage(previous);
}

async function* withoutMark(chunks: Chunks): Chunks {
  const { value: first } = await chunks.next();
  if (first) yield first.subarray(UTF8_MARK.length);
  yield* chunks;
}

/** `guesses` is what an earlier attempt found out. */
interface TextRequest {
  readonly files: FileAccess;
  readonly options: ReadOptions;
  readonly guesses: ReadOptions;
  readonly log: ReadLog;
}

export interface OpenText {
  readonly encoding: string;
  /** In UTF-8, without a byte-order mark. */
  readonly chunks: Chunks;
}

/** The one place where text files are decoded. */
export async function openText({ files, options, guesses }: TextRequest, part: Part): Promise<OpenText> {
  const { bytes: head, all } = await headOf(byteChunks(files, part));
  const known = options.encoding || markedEncoding(head) || guesses.encoding;
  if (!known) return { encoding: 'UTF-8', chunks: assumeUtf8(all) };
  if (/^utf-?8$/i.test(known)) {
    return { encoding: 'UTF-8', chunks: startsWith(head, UTF8_MARK) ? withoutMark(all) : all };
  }
  return { encoding: known, chunks: transcode(all, await decoderFor(known, head)) };
}

/** A part of a Source whose first part is in `encoding`. Spark reads them all in that one. */
export async function openPart(request: TextRequest, part: Part, encoding: string): Promise<Chunks> {
  const text = await openText(request, part);
  if (text.encoding !== encoding) request.log.needsCopy('its files have different encodings');
  return text.chunks;
}

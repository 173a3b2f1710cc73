import type { FileAccess } from './file-access';
import { SOURCE_LIMITS, checkSize } from '../errors';
import { isGzip, storedChunks, type Chunks } from './byte-chunks';
import type { Part } from './list-parts';

/** Deflate packs no better than this. */
const BEST_RATIO = 1_032;
/** The platform unpacks all of a piece that it is given, so a small one bounds the memory. */
const PIECE_BYTES = 2 ** 14;
const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];

/** Several times as fast as the reader's own gunzip. It ends early at what it cannot read, which the reader then judges. */
async function* unpackedByPlatform(stored: Chunks): Chunks {
  const source = new ReadableStream<Uint8Array<ArrayBuffer>>({
    async pull(controller) {
      const { value } = await stored.next();
      if (!value) return controller.close();
      for (let start = 0; start < value.length; start += PIECE_BYTES) {
        controller.enqueue(value.slice(start, start + PIECE_BYTES));
      }
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (;;) {
      const piece = await reader.read().catch(() => undefined);
      if (!piece || piece.done) return;
      yield piece.value;
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === CARRIAGE_RETURN;

/** The lines that end in the bytes and are not empty. `previous` is the byte before them. */
function countLines(bytes: Uint8Array, previous: number): number {
  const lineEnd = bytes.includes(LINE_FEED) ? LINE_FEED : CARRIAGE_RETURN;
  let lines = isLineEnd(bytes[0]) && !isLineEnd(previous) ? 1 : 0;
  for (let position = 0; ; lines++) {
    while (position < bytes.length && isLineEnd(bytes[position])) position++;
    position = bytes.indexOf(lineEnd, position);
    if (position < 0) return lines;
  }
}

/** Refuses gzipped CSV whose first `rows` lines pass the limit, without the time and memory that parsing them takes. */
export async function checkUnpackedLines(files: FileAccess, parts: readonly Part[], rows: number): Promise<void> {
  const storedBytes = parts.reduce((total, { size }) => total + size, 0);
  if (storedBytes * BEST_RATIO <= SOURCE_LIMITS.decompressedBytes) return;
  let [bytes, lines, previous] = [0, 0, LINE_FEED];
  for (const part of parts) {
    if (!isGzip(await files.read(part.path, 0, 2))) return;
    for await (const chunk of (files.gunzip ?? unpackedByPlatform)(storedChunks(files, part))) {
      lines += countLines(chunk, previous);
      if (lines >= rows) return;
      previous = chunk.at(-1) ?? previous;
      checkSize((bytes += chunk.length), 'The sample');
    }
  }
}

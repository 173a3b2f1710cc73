import type { FileAccess } from '../../file-access';
import { SourceError } from '../read-log';
import type { Part } from './list-parts';

/** The first read is enough to detect a layout. Later ones grow, so that a large sample takes few requests. */
const FIRST_READ = 2 ** 16;
const LARGEST_READ = 2 ** 22;
/** Deflate packs at most about a thousand to one, so this much input never gives more than 16 MB at once. */
const INFLATE_STEP = 2 ** 14;

export type Chunks = AsyncGenerator<Uint8Array, void>;

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

export function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

export function isGzip(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x1f, 0x8b]);
}

async function* storedChunks(files: FileAccess, { path, size }: Part): Chunks {
  for (let start = 0, length = FIRST_READ; start < size; length = Math.min(4 * length, LARGEST_READ)) {
    const bytes = await files.read(path, start, Math.min(size, start + length));
    if (bytes.length === 0) return;
    start += bytes.length;
    // A plain view: Node's Buffer would make the tokenizer's loop polymorphic.
    yield new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}

export async function* prepend(first: Uint8Array, rest: Chunks): Chunks {
  yield first;
  yield* rest;
}

async function* inflate(chunks: Chunks, path: string): Chunks {
  const { Gunzip } = await import('fflate');
  const inflated: Uint8Array[] = [];
  const gunzip = new Gunzip((bytes) => inflated.push(bytes));
  const push = (bytes: Uint8Array, isLast: boolean): Uint8Array[] => {
    try {
      gunzip.push(bytes, isLast);
    } catch (error) {
      throw new SourceError('unreadable-file', `${path} is a damaged gzip file: ${(error as Error).message}.`);
    }
    return inflated.splice(0);
  };
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += INFLATE_STEP) {
      yield* push(chunk.subarray(start, start + INFLATE_STEP), false);
    }
  }
  yield* push(new Uint8Array(), true);
}

/** A file's bytes, decompressed if it is gzipped. Nothing is read before it is asked for. */
export async function* byteChunks(files: FileAccess, part: Part): Chunks {
  const stored = storedChunks(files, part);
  const { value: first } = await stored.next();
  if (first) yield* isGzip(first) ? inflate(prepend(first, stored), part.path) : prepend(first, stored);
}

/** At least the first 64 kB, unless there are fewer. */
export async function headOf(chunks: Chunks): Promise<{ bytes: Uint8Array; isWhole: boolean }> {
  let bytes: Uint8Array = new Uint8Array();
  while (bytes.length < FIRST_READ) {
    const { value } = await chunks.next();
    if (!value) return { bytes, isWhole: true };
    bytes = joinBytes(bytes, value);
  }
  return { bytes, isWhole: false };
}

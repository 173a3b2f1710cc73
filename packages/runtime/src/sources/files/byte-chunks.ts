import { concatBytes } from '../../columns';
import type { FileAccess } from './file-access';
import { SourceError } from '../errors';
import type { Part } from './list-parts';

/** The first read is enough to detect a layout. Later ones grow, so that a large sample takes few requests. */
const FIRST_READ = 2 ** 16;
const LARGEST_READ = 2 ** 22;
/** Deflate packs at most about a thousand to one, so this much input never gives more than 16 MB at once. */
const INFLATE_STEP = 2 ** 14;
/** A file is opened several times only for its head, so the first steps are smaller. */
const FIRST_INFLATE_STEP = 2 ** 9;

export type Chunks = AsyncGenerator<Uint8Array, void>;

export interface Head {
  readonly bytes: Uint8Array;
  /** The file ends there. */
  readonly isWhole: boolean;
}

export function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

export function isGzip(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x1f, 0x8b]);
}

export async function* storedChunks(files: FileAccess, { path, size }: Part): Chunks {
  for (let start = 0, length = FIRST_READ; start < size; length = Math.min(4 * length, LARGEST_READ)) {
    const bytes = await files.read(path, start, Math.min(size, start + length));
    if (bytes.length === 0) return;
    start += bytes.length;
    // A plain view: Node's Buffer would make the tokenizer's loop polymorphic.
    yield new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}

async function* prepend(first: Uint8Array, rest: Chunks): Chunks {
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
  let step = FIRST_INFLATE_STEP;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += step, step = Math.min(2 * step, INFLATE_STEP)) {
      yield* push(chunk.subarray(start, start + step), false);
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

/** At least `count` more bytes after `start`, unless the file ends first. */
export async function readOn(chunks: Chunks, start: Uint8Array, count: number): Promise<Head> {
  const pieces = [start];
  for (let read = 0; read < count;) {
    const { value } = await chunks.next();
    if (!value) return { bytes: concatBytes(pieces), isWhole: true };
    pieces.push(value);
    read += value.length;
  }
  return { bytes: concatBytes(pieces), isWhole: false };
}

/** The first 64 kB, and `all` the chunks again from the start. */
export async function headOf(chunks: Chunks): Promise<Head & { readonly all: Chunks }> {
  const { bytes, isWhole } = await readOn(chunks, new Uint8Array(), FIRST_READ);
  return { bytes: bytes.subarray(0, FIRST_READ), isWhole, all: prepend(bytes, chunks) };
}

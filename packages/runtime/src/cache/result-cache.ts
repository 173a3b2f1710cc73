import { bytesOf, type Storage } from './storage-size';

interface Entry {
  readonly value: unknown;
  readonly storage: ReadonlySet<Storage>;
  lastRun: number;
}

/** What an entry costs besides its key and its storage, so that even empty results are let go in the end. */
const ENTRY_BYTES = 1024;

/**
 * Results by what they were computed from. `trim` drops the least recently used until the rest fit the limit, and
 * spares what the latest run used: its preview holds that anyway, and the next edit needs it most.
 */
export class ResultCache {
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry>();
  private readonly held = new Map<Storage, { holders: number; readonly bytes: number }>();
  private readonly ids = new WeakMap<object, number>();
  private lastId = 0;
  private run = 0;
  private usedBytes = 0;

  constructor(private readonly limitBytes = Infinity) {}

  get bytes(): number {
    return this.usedBytes;
  }

  /** Tables and columns never change, so in a key their identity stands for their content. */
  idOf(object: object): number {
    if (!this.ids.has(object)) this.ids.set(object, ++this.lastId);
    return this.ids.get(object) ?? 0;
  }

  get(key: string): unknown {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    entry.lastRun = this.run;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  set(key: string, value: unknown, storage: readonly Storage[]): void {
    this.delete(key);
    const entry = { value, storage: new Set(storage), lastRun: this.run };
    this.entries.set(key, entry);
    this.usedBytes += ENTRY_BYTES + key.length;
    for (const part of entry.storage) {
      const use = this.held.get(part) ?? { holders: 0, bytes: bytesOf(part) };
      if (use.holders++ === 0) this.usedBytes += use.bytes;
      this.held.set(part, use);
    }
  }

  remember<Result>(key: string, compute: () => Result, storageOf: (result: Result) => readonly Storage[]): Result {
    const known = this.get(key) as Result | undefined;
    if (known !== undefined) return known;
    const result = compute();
    this.set(key, result, storageOf(result));
    return result;
  }

  /** Ends a run. */
  trim(): void {
    for (const [key, { lastRun }] of this.entries) {
      if (this.usedBytes <= this.limitBytes || lastRun === this.run) break;
      this.delete(key);
    }
    this.run++;
  }

  private delete(key: string): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    this.entries.delete(key);
    this.usedBytes -= ENTRY_BYTES + key.length;
    for (const part of entry.storage) {
      const use = this.held.get(part);
      if (!use || --use.holders > 0) continue;
      this.held.delete(part);
      this.usedBytes -= use.bytes;
    }
  }
}

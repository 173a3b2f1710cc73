export interface FileInfo {
  readonly kind: 'file' | 'folder';
  readonly size: number;
  /** Changes whenever the content does. */
  readonly version: string;
}

/** How the runtime reaches sample files: the disk in Node, the API in the browser. Paths are as the pipeline spells them. */
export interface FileAccess {
  /** Undefined when nothing is there. */
  stat(path: string): Promise<FileInfo | undefined>;
  /** The bytes from `start` up to `end`, or fewer at the end of the file. */
  read(path: string, start: number, end: number): Promise<Uint8Array>;
  /** The names directly inside a folder. */
  list(path: string): Promise<readonly string[]>;
  /** A faster way to unpack gzip than the platform's streams. It ends early at what it cannot read. */
  gunzip?(stored: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
}

/** Files that exist only in memory, by path. Text is stored as UTF-8. */
export function memoryFiles(contents: Readonly<Record<string, string | Uint8Array>>): FileAccess {
  const files = new Map(
    Object.entries(contents).map(([path, content]) => [
      path,
      typeof content === 'string' ? new TextEncoder().encode(content) : content,
    ]),
  );
  const namesIn = (folder: string): string[] => {
    const prefix = folder === '.' ? '' : folder.replace(/\/?$/, '/');
    const inside = [...files.keys()].filter((path) => path.startsWith(prefix));
    return [...new Set(inside.map((path) => path.slice(prefix.length).split('/')[0]))];
  };
  return {
    async stat(path) {
      const bytes = files.get(path);
      if (bytes) return { kind: 'file', size: bytes.length, version: '' };
      return namesIn(path).length > 0 ? { kind: 'folder', size: 0, version: '' } : undefined;
    },
    read: async (path, start, end) => files.get(path)?.subarray(start, end) ?? new Uint8Array(),
    list: async (path) => namesIn(path),
  };
}

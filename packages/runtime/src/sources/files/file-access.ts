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
}

/** One dropped file, or all the files of one dropped folder. */
export interface Dropped {
  readonly name: string;
  readonly files: File[];
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A reader gives a batch at a time, and an empty one at the end.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isDirectory) {
    return (await Promise.all((await entriesOf(entry as FileSystemDirectoryEntry)).map(filesUnder))).flat();
  }
  const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  // A folder chooser sets this path, and a drop does not in every browser.
  return [Object.defineProperty(file, 'webkitRelativePath', { value: entry.fullPath.slice(1) })];
}

/** Call it within the event: the browser empties the transfer afterwards. */
export function droppedFiles({ items }: DataTransfer): Promise<Dropped[]> {
  const dropped = [...items].flatMap((item): (Dropped | Promise<Dropped>)[] => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return [filesUnder(entry).then((files) => ({ name: entry.name, files }))];
    const file = item.getAsFile();
    return file ? [{ name: file.name, files: [file] }] : [];
  });
  return Promise.all(dropped);
}

import { create } from 'zustand';
import { filesApi, type UploadOptions } from '../../api/files';
import { messageOf, toast } from '../../ui';

export interface Upload {
  readonly id: number;
  readonly name: string;
  readonly fraction: number;
  cancel(): void;
}

export const useUploads = create<readonly Upload[]>(() => []);

export interface Transfer {
  readonly signal: AbortSignal;
  onProgress(fraction: number): void;
}

let lastId = 0;

function update(change: (uploads: readonly Upload[]) => readonly Upload[]): void {
  useUploads.setState(change, true);
}

/** Shows an upload's progress while it runs. Undefined if it was cancelled, or failed and said so. */
export async function trackUpload<Result>(
  name: string,
  run: (transfer: Transfer) => Promise<Result>,
): Promise<Result | undefined> {
  const id = ++lastId;
  const controller = new AbortController();
  update((uploads) => [...uploads, { id, name, fraction: 0, cancel: () => controller.abort() }]);
  try {
    return await run({
      signal: controller.signal,
      onProgress: (fraction) =>
        update((uploads) => uploads.map((upload) => (upload.id === id ? { ...upload, fraction } : upload))),
    });
  } catch (error) {
    if (!controller.signal.aborted) toast(`${name} was not added. ${messageOf(error)}`, { tone: 'error' });
    return undefined;
  } finally {
    update((uploads) => uploads.filter((upload) => upload.id !== id));
  }
}

/** An upload has the name of a file with other content, and waits to hear whether it replaces that. */
export const useReplaceQuestion = create<{ readonly name?: string; answer?(replaces: boolean): void }>(() => ({}));

function askToReplace(name: string): Promise<boolean> {
  useReplaceQuestion.getState().answer?.(false);
  return new Promise<boolean>((answer) => useReplaceQuestion.setState({ name, answer }));
}

/** Gives the file's path. It is first stored beside a file of the same name, so that nothing is replaced unasked. */
export async function uploadFile(file: File, options: UploadOptions): Promise<string> {
  const { path } = await filesApi.upload(file.name, file, options);
  if (path === file.name || !(await askToReplace(file.name))) return path;
  await filesApi.upload(file.name, file, { ...options, ifExists: 'replace' });
  // It stays if a pipeline reads it.
  await filesApi.delete(path, false).catch(() => undefined);
  return file.name;
}

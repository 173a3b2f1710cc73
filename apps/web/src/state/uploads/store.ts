import { create } from 'zustand';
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

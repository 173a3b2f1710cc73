import type { DataFile, DataFileList, PipelineSummary } from '@gemline/api';
import type { FileAccess } from '@gemline/runtime';
import { apiUrl, refusal, request, send, unreachable } from './request';

export interface UploadOptions {
  readonly ifExists?: 'rename' | 'replace' | 'refuse';
  readonly signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

/** Use the path that comes back: a name that is taken gets a number. `fetch` cannot report an upload's progress. */
function upload(path: string, content: Blob, { ifExists, signal, onProgress }: UploadOptions = {}): Promise<DataFile> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const transfer = new XMLHttpRequest();
    transfer.open('PUT', apiUrl('/files/content', { path, ifExists }));
    transfer.setRequestHeader('content-type', 'application/octet-stream');
    transfer.upload.onprogress = ({ loaded, total }) => onProgress?.(total > 0 ? loaded / total : 1);
    transfer.onload = () =>
      transfer.status < 300 ? resolve(JSON.parse(transfer.responseText)) : reject(refusal(transfer.responseText));
    transfer.onerror = () => reject(unreachable());
    transfer.onabort = () => reject(signal?.reason);
    signal?.addEventListener('abort', () => transfer.abort());
    transfer.send(content);
  });
}

export const filesApi = {
  list: (): Promise<DataFileList> => request('GET', '/files'),
  upload,
  usedBy: (path: string): Promise<PipelineSummary[]> => request('GET', '/files/used-by', { query: { path } }),
  delete: (path: string, force: boolean): Promise<void> => request('DELETE', '/files', { query: { path, force } }),
  downloadUrl: (path: string): string => apiUrl('/files/content', { path }),
};

/** The workspace's files, for the runtime. It works in a worker too. */
export const workspaceFiles: FileAccess = {
  stat: async (path) => (await request<{ file?: DataFile }>('GET', '/files/stat', { query: { path } })).file,
  list: (path) => request('GET', '/files/names', { query: { path } }),
  read: async (path, start, end) => {
    const response = await send('GET', '/files/content', { query: { path, start, end } });
    return new Uint8Array(await response.arrayBuffer());
  },
};

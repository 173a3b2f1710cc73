import type { DataFile, ErrorBody } from '@gemline/api';
import type { FileAccess, FileInfo } from '@gemline/runtime';

class UnreachableError extends Error {}

async function get(route: string, query: Record<string, string>): Promise<Response> {
  const response = await fetch(`/api/files/${route}?${new URLSearchParams(query)}`, { cache: 'no-store' }).catch(() => {
    throw new UnreachableError('The server cannot be reached.');
  });
  if (response.ok) return response;
  const body = (await response.json().catch(() => undefined)) as ErrorBody | undefined;
  throw new Error(body?.error.message ?? `The server answered with status ${response.status}.`);
}

/** The workspace's files, through the API. It works in the page and in a worker. */
export function httpFiles(): FileAccess {
  // While the server is down, files count as unchanged: samples that are loaded already go on being previewed.
  const lastSeen = new Map<string, FileInfo | undefined>();
  return {
    async stat(path) {
      try {
        const { file } = (await (await get('stat', { path })).json()) as { file?: DataFile };
        lastSeen.set(path, file);
      } catch (error) {
        if (!(error instanceof UnreachableError && lastSeen.has(path))) throw error;
      }
      return lastSeen.get(path);
    },
    async read(path, start, end) {
      const response = await get('content', { path, start: String(start), end: String(end) });
      return new Uint8Array(await response.arrayBuffer());
    },
    async list(path) {
      return (await (await get('names', { path })).json()) as string[];
    },
  };
}

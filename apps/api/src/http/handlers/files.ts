import { counted } from '@gemline/gems';
import type { Request } from 'express';
import { open, statfs } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { ApiError, diskFullError } from '../../contract/errors';
import type { FILE_ROUTES } from '../../contract/files';
import { describeBytes, SERVER_LIMITS } from '../../limits';
import { deleteDataFile, listDataFiles, listFolder, requireDataFile, statDataFile } from '../../workspace/data-files';
import { fileUsers } from '../../workspace/file-users';
import { storeFile } from '../../workspace/store-file';
import type { Handlers } from './mount';
import type { Services } from './services';

/** The request's bytes as they arrive. What is known to be too large is refused before any of it is read. */
async function* uploadBody(request: Request, { workspace, uploadBytes }: Services): AsyncGenerator<Uint8Array> {
  const checkSize = (size: number): void => {
    if (size <= uploadBytes) return;
    throw new ApiError(
      'too-large',
      `The limit for an upload is ${describeBytes(uploadBytes)}. Upload a sample, or copy the file into the workspace's folder.`,
    );
  };
  const announced = Number(request.headers['content-length'] ?? 0);
  checkSize(announced);
  const { bavail, bsize, blocks } = await statfs(workspace.root);
  // Some network disks report no size at all.
  if (blocks > 0 && announced > bavail * bsize) throw diskFullError();

  request.setTimeout(SERVER_LIMITS.stallSeconds * 1000, () => request.destroy());
  let received = 0;
  // The connection has to outlive a refusal, to carry it.
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    received += chunk.length;
    checkSize(received);
    yield chunk;
  }
  request.setTimeout(0);
}

export function fileHandlers(services: Services): Handlers<typeof FILE_ROUTES> {
  const { workspace, pipelines } = services;
  return {
    listFiles: () => listDataFiles(workspace),
    statFile: async ({ query }) => ({ file: await statDataFile(workspace, query.path) }),
    listFolder: ({ query }) => listFolder(workspace, query.path),

    async readFile({ query: { path, start = 0, end = Infinity }, response }) {
      const { size } = await requireDataFile(workspace, path, 'file');
      const length = Math.max(0, Math.min(end, size) - start);
      const handle = length > 0 ? await open(await workspace.resolve(path)) : undefined;
      // Never as a page or a script, whatever the file holds.
      response.attachment(path.replace(/[\p{Cc}\p{Cs}]/gu, '_')).type('application/octet-stream');
      response.set('Content-Length', String(length));
      await pipeline(handle?.createReadStream({ start, end: start + length - 1 }) ?? [], response);
    },

    uploadFile: ({ query, request }) => storeFile(workspace, query.path, uploadBody(request, services), query.ifExists),
    listFileUsers: ({ query }) => fileUsers(workspace, pipelines.readAll(), query.path),

    async deleteFile({ query: { path, force } }) {
      await requireDataFile(workspace, path);
      const usedBy = force === 'true' ? [] : await fileUsers(workspace, pipelines.readAll(), path);
      if (usedBy.length > 0) {
        const names = usedBy.map(({ name }) => name).join(', ');
        throw new ApiError('file-in-use', `${path} is read by ${counted(usedBy.length, 'pipeline')}: ${names}.`, {
          usedBy,
        });
      }
      await deleteDataFile(workspace, path);
    },
  };
}

import type { Request } from 'express';
import { statfs } from 'node:fs/promises';
import { ApiError, diskFullError } from '../../contract/errors';
import { describeBytes, SERVER_LIMITS } from '../../limits';
import type { Services } from './services';

/** The request's bytes as they arrive. What is known to be too large is refused before any of it is read. */
export async function* uploadBody(request: Request, { workspace, uploadBytes }: Services): AsyncGenerator<Uint8Array> {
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

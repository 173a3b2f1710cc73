import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { ApiError } from '../contract/errors';
import { undefinedIfMissing } from '../disk/disk-errors';
import type { Workspace } from '../workspace/workspace';
import type { Destination } from './job/run-events';

const clusterSchema = z
  .strictObject({
    master: z.string().min(1).optional(),
    remote: z.string().min(1).optional(),
    conf: z.record(z.string(), z.string()).optional(),
  })
  .refine(
    ({ master, remote, conf }) => remote === undefined || (master === undefined && conf === undefined),
    'A cluster with "remote" takes no "master" or "conf"',
  );

const settingsSchema = z.object({ clusters: z.record(z.string(), clusterSchema).default({}) });

/** The clusters of the server's settings, by name. No route can change that file, so no request can name an address. */
export async function readClusters(workspace: Workspace): Promise<ReadonlyMap<string, Destination>> {
  const file = workspace.statePath('settings.json');
  const text = await readFile(file, 'utf8').catch(undefinedIfMissing);
  try {
    return new Map(Object.entries(settingsSchema.parse(JSON.parse(text ?? '{}')).clusters));
  } catch (error) {
    // JSON's own message quotes the text, which may hold a token.
    const reason = error instanceof z.ZodError ? z.prettifyError(error) : 'It is not valid JSON.';
    throw new ApiError('bad-request', `The server's settings in ${file} cannot be used. ${reason}`);
  }
}

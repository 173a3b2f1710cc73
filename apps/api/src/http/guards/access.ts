import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { isIP, isIPv4 } from 'node:net';
import { hostname } from 'node:os';
import { undefinedIfMissing } from '../../disk/disk-errors';
import { UserError } from '../../user-error';
import { STATE_FILES, type Workspace } from '../../workspace/workspace';

export interface AccessOptions {
  /** The address to listen on. */
  readonly host: string;
  /** Further names that people reach the server by, such as a proxy's. */
  readonly allowedHosts?: readonly string[];
  readonly token?: string;
}

/** Who may use this server. */
export interface Access {
  /** Absent when only this machine can reach the server, and no token was asked for. */
  readonly token?: string;
  readonly allowedHosts: readonly string[];
  /** Whether a request may call the server by this name. */
  isOwnName(name: string): boolean;
}

const SHORTEST_TOKEN = 16;

function isLoopback(name: string): boolean {
  return name === 'localhost' || name === '::1' || (isIPv4(name) && name.startsWith('127.'));
}

/** Made once and kept, so that a restart signs nobody out. */
async function workspaceToken(workspace: Workspace): Promise<string> {
  const file = workspace.statePath(STATE_FILES.token);
  const kept = (await readFile(file, 'utf8').catch(undefinedIfMissing))?.trim();
  if (kept) return kept;
  const token = randomBytes(24).toString('base64url');
  await writeFile(file, `${token}\n`, { mode: 0o600 });
  return token;
}

export async function decideAccess(workspace: Workspace, options: AccessOptions): Promise<Access> {
  const host = options.host.toLowerCase();
  const allowedHosts = (options.allowedHosts ?? []).map((name) => name.toLowerCase());
  const isShared = !isLoopback(host) || allowedHosts.length > 0;
  const token = options.token?.trim() ?? (isShared ? await workspaceToken(workspace) : undefined);
  if (token !== undefined && token.length < SHORTEST_TOKEN) {
    throw new UserError(`An access token needs at least ${SHORTEST_TOKEN} characters, or it could be guessed.`);
  }
  const names = [host, hostname().toLowerCase(), ...allowedHosts];
  // Another site can point a name of its own at this server, and not an address.
  const isOwnName = (name: string): boolean =>
    isLoopback(name) || (isShared && (isIP(name) !== 0 || names.includes(name)));
  return { token, allowedHosts, isOwnName };
}

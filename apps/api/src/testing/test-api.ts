import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { request, type IncomingHttpHeaders } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { startServer, type RunningServer, type ServerOptions } from '../http/server';

export const FAKE_RUN_WORKER = fileURLToPath(new URL('fake-run-worker.js', import.meta.url));

interface Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
  /** Undefined unless the answer is JSON. */
  readonly json: ReturnType<typeof JSON.parse>;
}

export interface TestApi {
  readonly server: RunningServer;
  readonly dir: string;
  /** The folder that holds the workspace, and so lies outside it. */
  readonly outside: string;
  /** Sends text and bytes as they are, and any other body as JSON. Unlike `fetch`, it sends any header. */
  call(method: string, route: string, body?: unknown, headers?: Record<string, string>): Promise<Answer>;
  close(): Promise<void>;
}

function send(
  url: string,
  method: string,
  route: string,
  body: unknown,
  headers?: Record<string, string>,
): Promise<Answer> {
  const payload = typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body);
  return new Promise((resolve, reject) => {
    const sent = request(url, { method, path: route, headers }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      const json: unknown = response.headers['content-type']?.startsWith('application/json')
        ? JSON.parse(text)
        : undefined;
      resolve({ status: response.statusCode ?? 0, headers: response.headers, text, json });
    });
    sent.on('error', reject).end(payload);
  });
}

/** A server in this process, on a new workspace. */
export async function startTestApi(options: Partial<ServerOptions> = {}): Promise<TestApi> {
  const outside = realpathSync(mkdtempSync(path.join(tmpdir(), 'gemline-api-')));
  const { dir = path.join(outside, 'my workspace #1') } = options;
  const server = await startServer({ dir, host: '127.0.0.1', port: 0, ...options });
  return {
    server,
    dir,
    outside,
    call: (method, route, body, headers) => send(server.url, method, route, body, headers),
    close: () => server.close().then(() => rmSync(outside, { recursive: true })),
  };
}

export function pipelineFile(name: string, gems: readonly object[] = []): object {
  return { version: 1, name, settings: { timeZone: 'UTC' }, gems };
}

export function fileRoute(route: string, file: string, more: Record<string, string | number> = {}): string {
  const query = Object.entries({ path: file, ...more }).map(([key, value]): [string, string] => [key, String(value)]);
  return `/api/files${route}?${new URLSearchParams(query)}`;
}

import { mkdtempSync, rmSync } from 'node:fs';
import { Server } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { startTestApi } from '../testing/test-api';
import { startServer } from './server';

afterEach(() => void vi.restoreAllMocks());

it.each([
  ['EACCES', 'Port 80 needs administrator rights'],
  ['EADDRNOTAVAIL', 'Cannot listen on 127.0.0.1: refused by the system'],
])('names the cause of %s, and lets go of the workspace', async (code, message) => {
  const dir = mkdtempSync(path.join(tmpdir(), 'gemline-server-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  vi.spyOn(Server.prototype, 'listen').mockImplementationOnce(function (this: Server) {
    process.nextTick(() => this.emit('error', Object.assign(new Error('refused by the system'), { code })));
    return this;
  });
  await expect(startServer({ dir, host: '127.0.0.1', port: 80 })).rejects.toThrow(message);
  await (await startServer({ dir, host: '127.0.0.1', port: 0 })).close();
});

it("limits the time for a request's headers, and not for its body", async () => {
  const listen = vi.spyOn(Server.prototype, 'listen');
  onTestFinished((await startTestApi()).close);
  expect(listen.mock.contexts).toMatchObject([{ headersTimeout: 60_000, requestTimeout: 0 }]);
});

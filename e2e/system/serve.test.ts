import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { callApi } from '../support/api';
import { gemline, scratchFolder, type ScratchFolder } from '../support/cli';
import { startServer } from '../support/server';

let folder: ScratchFolder;
beforeEach(() => void (folder = scratchFolder()));
afterEach(() => folder.remove());

test('it serves the app at any address of a page, and only on loopback', async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const page = await fetch(`${server.url}/pipelines/some-id`);
  expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
  const script = /<script[^>]* src="([^"]+)"/.exec(await page.text())![1];
  expect((await fetch(server.url + script)).headers.get('content-type')).toContain('javascript');
  expect((await fetch(`${server.url}/assets/missing.js`)).status).toBe(404);
  expect((await callApi(server, 'GET', '/missing')).json.error.code).toBe('not-found');
});

test('a port or a workspace that is in use is named, and the first server goes on', async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  expect(await gemline(['serve', '--port', String(server.port), '--dir', folder.path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Port ${server.port} is in use`),
  });
  expect(await gemline(['serve', '--port', '0', '--dir', server.dir])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`already serving ${server.dir}`),
  });
  expect(await callApi(server, 'GET', '/pipelines')).toEqual({ status: 200, json: [] });
});

test('GEMLINE_TOKEN is asked for, and is not printed', async () => {
  const token = 'a-token-of-enough-length';
  const server = await startServer({ env: { GEMLINE_TOKEN: token } });
  onTestFinished(server.stop);
  expect((await callApi(server, 'GET', '/info')).status).toBe(401);
  expect((await callApi(server, 'GET', '/info', undefined, { Authorization: `Bearer ${token}` })).status).toBe(200);
  expect(server.output()).not.toContain(token);
});

test('--allow-host needs a token, which is printed', async () => {
  const server = await startServer({ args: ['--allow-host', 'gemline.example'] });
  onTestFinished(server.stop);
  const token = /^Access token: (.+)$/m.exec(server.output())?.[1];
  expect((await callApi(server, 'GET', '/info')).status).toBe(401);
  expect((await callApi(server, 'GET', '/info', undefined, { Authorization: `Bearer ${token}` })).status).toBe(200);
});

test('it stops when asked, also during an upload that never ends', async () => {
  const server = await startServer({ dir: folder.path });
  onTestFinished(server.kill);
  const upload = request(`${server.url}/api/files/content?path=endless.csv`, { method: 'PUT' }).on('error', () => {});
  const sending = setInterval(() => upload.write('more'), 100);
  onTestFinished(() => clearInterval(sending));
  await vi.waitUntil(() => existsSync(path.join(folder.path, '.gemline/scratch')), 30_000);
  await server.stop();
  expect(readdirSync(folder.path)).toEqual(['.gemline']);
}, 60_000);

test('--max-upload sets the limit, and a start clears away an upload that a crash cut short', async () => {
  const part = path.join(folder.path, '.gemline/scratch/part');
  mkdirSync(path.dirname(part), { recursive: true });
  writeFileSync(part, 'half');
  const server = await startServer({ dir: folder.path, args: ['--max-upload', '2'] });
  onTestFinished(server.stop);
  expect(existsSync(part)).toBe(false);
  const { json } = await callApi(server, 'PUT', '/files/content?path=large.csv', 'x'.repeat(2 * 2 ** 20 + 1));
  expect(json.error.message).toContain('limit for an upload is 2 MiB');
});

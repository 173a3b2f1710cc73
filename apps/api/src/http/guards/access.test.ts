import { rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startTestApi, type TestApi } from '../../testing/test-api';
import { decideAccess } from './access';

const TOKEN = 'a-token-of-enough-length';

let api: TestApi;
beforeAll(async () => void (api = await startTestApi({ token: `${TOKEN}\n` })));
afterAll(() => api.close());

test('a token that came from a file, with its line end, lets its holder in', async () => {
  expect((await api.call('GET', '/api/info', undefined, { Authorization: `Bearer ${TOKEN}` })).status).toBe(200);
});

test('only a server that others can reach answers to addresses and to the name of its machine', async () => {
  const names = ['192.0.2.1', '2001:db8::1', 'other.example'];
  const local = await decideAccess(api.server.workspace, { host: '127.0.0.1' });
  const shared = await decideAccess(api.server.workspace, { host: '0.0.0.0' });
  expect(names.map(local.isOwnName)).toEqual([false, false, false]);
  expect([...names, hostname().toLowerCase()].map(shared.isOwnName)).toEqual([true, true, false, true]);
});

test("the token and the database are closed to the machine's other users", async () => {
  const { workspace } = api.server;
  await decideAccess(workspace, { host: '0.0.0.0' });
  const modes = [workspace.statePath(), workspace.statePath('token')].map((file) => statSync(file).mode & 0o777);
  expect(modes).toEqual([0o700, 0o600]);
});

const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };

test('a sign-in lasts 30 days, and over TLS its cookie goes nowhere else', async () => {
  const overTls = { ...FORM, Host: 'localhost', Origin: 'https://localhost' };
  const { headers } = await api.call('POST', '/sign-in', `token=${TOKEN}`, overTls);
  expect(headers['set-cookie']?.[0].split('; ')).toEqual(expect.arrayContaining([`Max-Age=${30 * 86_400}`, 'Secure']));
});

test("deleting the token's file signs everybody out at the next start", async () => {
  const options = { dir: path.join(api.outside, 'shared'), allowedHosts: ['gemline.example'] };
  const first = await startTestApi(options);
  const { headers } = await first.call('POST', '/sign-in', `token=${first.server.token}`, FORM);
  await first.close();
  const statusAfterRestart = async () => {
    const next = await startTestApi(options);
    const Cookie = headers['set-cookie']![0].split(';')[0];
    return (await next.call('GET', '/api/info', undefined, { Cookie }).finally(next.close)).status;
  };
  expect(await statusAfterRestart()).toBe(200);
  rmSync(first.server.workspace.statePath('token'));
  expect(await statusAfterRestart()).toBe(401);
});

test('a sign-in form past its limit is refused by name', async () => {
  const { json } = await api.call('POST', '/sign-in', `token=${'x'.repeat(100_000)}`, FORM);
  expect(json.error).toEqual({ code: 'too-large', message: expect.stringMatching(/is [1-9]\d* KiB/) });
});

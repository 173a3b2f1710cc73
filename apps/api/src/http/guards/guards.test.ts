import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startTestApi, type TestApi } from '../../testing/test-api';
import { decideAccess } from './access';

describe('on loopback', () => {
  let api: TestApi;
  beforeAll(async () => void (api = await startTestApi()));
  afterAll(() => api.close());
  const statusWith = async (headers: Record<string, string>) =>
    (await api.call('GET', '/api/pipelines', undefined, headers)).status;

  test.each([
    [{}, 200],
    [{ Host: 'localhost:9000', Origin: 'http://localhost:9000', 'Sec-Fetch-Site': 'same-origin' }, 200],
    [{ Host: '[::1]:9000' }, 200],
    [{ Host: 'other.example' }, 403],
    [{ Host: '127.0.0.1.other.example' }, 403],
    [{ Host: 'other.example@localhost' }, 403],
    [{ Host: 'other.example', Origin: 'http://other.example' }, 403],
    [{ Origin: 'https://other.example' }, 403],
    [{ Origin: 'null' }, 403],
    [{ Host: 'localhost:9000', Origin: 'http://localhost:9001' }, 403],
    [{ 'Sec-Fetch-Site': 'cross-site', 'Sec-Fetch-Mode': 'no-cors' }, 403],
    [{ 'Sec-Fetch-Site': 'same-site', 'Sec-Fetch-Mode': 'navigate' }, 403],
  ])('%j gives %i', async (headers, status) => {
    expect(await statusWith(headers)).toBe(status);
  });

  test('a link from another site opens the app', async () => {
    const headers = { 'Sec-Fetch-Site': 'cross-site', 'Sec-Fetch-Mode': 'navigate' };
    expect(await api.call('GET', '/sign-in', undefined, headers)).toMatchObject({
      status: 302,
      headers: { location: '/' },
    });
  });

  test('a form on another site is not taken for a link', async () => {
    const headers = { 'Sec-Fetch-Site': 'cross-site', 'Sec-Fetch-Mode': 'navigate' };
    expect((await api.call('POST', '/sign-in', '', headers)).json.error.code).toBe('foreign-request');
  });

  test('every answer forbids foreign and inline scripts, frames, embedding and caching', async () => {
    const { headers } = await api.call('GET', '/api/nothing');
    const policy = String(headers['content-security-policy']).split('; ');
    expect(policy).toEqual(
      expect.arrayContaining([
        "default-src 'self'",
        "script-src 'self' 'wasm-unsafe-eval'",
        "object-src 'none'",
        "base-uri 'none'",
        "form-action 'self'",
        "frame-ancestors 'none'",
      ]),
    );
    expect(headers).toMatchObject({
      'cache-control': 'no-store',
      'cross-origin-resource-policy': 'same-origin',
      'referrer-policy': 'same-origin',
      'x-content-type-options': 'nosniff',
    });
  });

  test.each([
    ['127.0.0.1', false],
    ['localhost', false],
    ['::1', false],
    ['0.0.0.0', true],
    ['::', true],
    ['', true],
    ['127.example', true],
  ])('listening on %j needs a token: %s', async (host, isNeeded) => {
    const { token } = await decideAccess(api.server.workspace, { host });
    expect(token !== undefined).toBe(isNeeded);
  });

  test('a token that could be guessed is refused', async () => {
    await expect(decideAccess(api.server.workspace, { host: 'localhost', token: 'secret' })).rejects.toThrow(
      /16 characters/,
    );
  });
});

describe('with an access token', () => {
  let api: TestApi;
  beforeAll(async () => void (api = await startTestApi({ allowedHosts: ['gemline.example'] })));
  afterAll(() => api.close());
  const signIn = (token: string, query = '') =>
    api.call('POST', `/sign-in${query}`, new URLSearchParams({ token }).toString(), {
      'Content-Type': 'application/x-www-form-urlencoded',
    });
  const list = (headers: Record<string, string>) => api.call('GET', '/api/pipelines', undefined, headers);

  test('without it, the API refuses and pages lead to the sign-in page', async () => {
    for (const headers of [{}, { Authorization: 'Bearer wrong' }, { Cookie: 'gemline=wrong' }]) {
      expect(await list(headers)).toMatchObject({ status: 401, json: { error: { code: 'sign-in-required' } } });
    }
    expect((await api.call('GET', '/API/pipelines')).headers.location).toBe('/sign-in');
    expect((await api.call('GET', '/')).headers.location).toBe('/sign-in');
    expect((await api.call('GET', '/sign-in')).text).toContain('<label for="token">Access token</label>');
  });

  test('signing in gives a cookie that scripts cannot read, and that is not the token', async () => {
    const refused = await signIn('</script>wrong');
    expect([refused.status, refused.headers['set-cookie']]).toEqual([401, undefined]);
    expect(refused.text).not.toContain('wrong');

    const [cookie] = (await signIn(api.server.token!)).headers['set-cookie']!;
    expect(cookie).toMatch(/HttpOnly.*SameSite=Lax/);
    expect(cookie).not.toContain(api.server.token);
    expect((await list({ Cookie: `theme=dark; ${cookie.split(';')[0]}` })).status).toBe(200);
    expect((await list({ Cookie: `${cookie.split('=')[0]}=wrong` })).status).toBe(401);
  });

  test('signing in leads on to the page that was asked for', async () => {
    expect((await api.call('GET', '/pipelines/a-1')).headers.location).toBe('/sign-in?next=/pipelines/a-1');
    expect((await signIn(api.server.token!, '?next=/pipelines/a-1')).headers.location).toBe('/pipelines/a-1');
  });

  test.each(['https://other.example', '//other', '/\\other', '/\t/other', '/files\n', '/API/pipelines', 'files', ''])(
    'signing in leads home rather than to %j',
    async (next) => {
      const { headers } = await signIn(api.server.token!, `?${new URLSearchParams({ next })}`);
      expect(headers.location).toBe('/');
    },
  );

  test('the token does not excuse a foreign name', async () => {
    const Authorization = `Bearer ${api.server.token}`;
    expect((await list({ Authorization, Host: 'gemline.example' })).status).toBe(200);
    expect((await list({ Authorization, Origin: 'https://gemline.example' })).status).toBe(200);
    expect((await list({ Authorization, Host: 'other.example' })).status).toBe(403);
    expect((await list({ Authorization, Origin: 'https://other.example' })).status).toBe(403);
    expect((await list({ Authorization, Origin: 'https://gemline.example:8443' })).status).toBe(403);
  });

  test('the token outlasts a restart', async () => {
    expect((await decideAccess(api.server.workspace, { host: '::' })).token).toBe(api.server.token);
  });
});

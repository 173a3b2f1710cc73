import { afterEach, describe, expect, it, vi } from 'vitest';
import { request } from './request';

function answerWith(body: string, status: number): void {
  vi.stubGlobal('fetch', async () => new Response(body, { status }));
}

afterEach(() => void vi.unstubAllGlobals());

describe('a request', () => {
  it("fails with the server's own code and message", async () => {
    answerWith('{"error":{"code":"disk-full","message":"The disk is full."}}', 507);
    await expect(request('GET', '/info')).rejects.toMatchObject({ code: 'disk-full', message: 'The disk is full.' });
  });

  it.each([
    ['<h1>Bad Gateway</h1>', 502],
    ['{"error":"no upstream"}', 503],
    ['null', 500],
    ['{"revision":', 200],
  ])('takes the answer %s for a server that is down', async (body, status) => {
    answerWith(body, status);
    await expect(request('GET', '/info')).rejects.toMatchObject({ code: 'unreachable' });
  });

  it('does not take its own cancelling for that', async () => {
    const signal = AbortSignal.abort();
    vi.stubGlobal('fetch', () => Promise.reject(signal.reason));
    await expect(request('GET', '/info', { signal })).rejects.toBe(signal.reason);
    await expect(request('GET', '/info')).rejects.toMatchObject({ code: 'unreachable' });
  });
});

import { test as base, expect } from '@playwright/test';
import { scratchFolder } from '../cli';
import { startServer, type TestServer } from '../server';
import { Editor } from './editor';

/** A server that can crash and come back, with the same address and workspace. */
export interface RestartableServer extends TestServer {
  startAgain(): Promise<void>;
}

async function withServer(args: readonly string[], use: (server: RestartableServer) => Promise<void>): Promise<void> {
  const workspace = scratchFolder();
  let running = await startServer({ dir: workspace.path, args });
  await use({
    ...running,
    output: () => running.output(),
    stop: () => running.stop(),
    kill: () => running.kill(),
    startAgain: async () => void (running = await startServer({ dir: workspace.path, port: running.port, args })),
  });
  await running.stop();
  workspace.remove();
}

interface Fixtures {
  /** With `test.use({ ownServer: { args } })` each test gets an empty workspace, and may stop its server. */
  ownServer: { readonly args?: readonly string[] } | undefined;
  /** Whether the browser starts out showing SQL, which most tests type, in place of the builders. */
  showsSql: boolean;
  server: RestartableServer;
  editor: Editor;
  /** Any console error or uncaught exception fails the test, unless the test has pushed a pattern for it here. */
  expectedErrors: RegExp[];
}

export const test = base.extend<Fixtures, { sharedServer: RestartableServer }>({
  sharedServer: [({ browserName: _ }, use) => withServer([], use), { scope: 'worker' }],
  ownServer: [undefined, { option: true }],
  server: ({ ownServer, sharedServer }, use) => (ownServer ? withServer(ownServer.args ?? [], use) : use(sharedServer)),
  baseURL: ({ server }, use) => use(server.url),
  showsSql: [true, { option: true }],
  editor: async ({ page, server, context, showsSql }, use) => {
    const preferences = JSON.stringify({ state: { theme: 'system', showsSql }, version: 0 });
    await context.addInitScript(
      `try { localStorage['gemline.preferences'] ??= ${JSON.stringify(preferences)}; } catch {}`,
    );
    await use(new Editor(page, server));
  },
  expectedErrors: [
    async ({ context }, use) => {
      const [errors, expected]: [string[], RegExp[]] = [[], []];
      context.on('console', (message) => {
        if (message.type() === 'error') errors.push(`${message.text()} at ${message.location().url}`);
      });
      context.on('weberror', (error) => errors.push(String(error.error().stack)));
      await use(expected);
      expect(
        errors.filter((error) => !expected.some((pattern) => pattern.test(error))),
        'console errors',
      ).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
export { expectAccessible } from './accessibility';

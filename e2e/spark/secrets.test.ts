import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { gem, pipelineOf } from '../../packages/gems/src/testing/pipelines';
import { callApi } from '../support/api';
import { startServer } from '../support/server';

const ENVIRONMENT = {
  SHOP_AREA: 'hush area',
  SHOP_KEY: 'hush area and the rest\nthe rest, on a second line',
  GEMLINE_TOKEN: 'a-token-of-enough-length',
};

const TELLTALE = `import os
print("key:", os.environ["SHOP_KEY"], flush=True)
print("token:", os.environ.get("GEMLINE_TOKEN"), flush=True)
return spark.range(1)`;

/** A Script prints one secret, and Spark names the other when it finds no such path. */
const PIPELINE = pipelineOf([
  gem('telltale', 'Script', [], { python: TELLTALE, schema: [{ name: 'id', type: 'bigint' }] }),
  gem('orders', 'Source', [], { format: 'csv', path: '${env:SHOP_AREA}/orders.csv', samplePath: 'sample.csv' }),
  gem('both', 'Join', ['telltale', 'orders'], { type: 'cross' }),
  gem('out', 'Target', ['both'], { format: 'csv', path: 'out', options: { key: '${env:SHOP_KEY}' } }),
]);

test("a run's log and failure hold no secret that its job reads, and the job is not given the access token", async () => {
  const server = await startServer({ env: { ...ENVIRONMENT, JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1' } });
  onTestFinished(server.stop);
  writeFileSync(path.join(server.dir, 'sample.csv'), 'n\n1\n');
  const call = async (method: string, route: string, body?: object) =>
    (await callApi(server, method, route, body, { Authorization: `Bearer ${ENVIRONMENT.GEMLINE_TOKEN}` })).json;

  const runs = `/pipelines/${(await call('POST', '/pipelines', { pipeline: PIPELINE })).id}/runs`;
  const { risks } = (await call('POST', runs, { kind: 'run' })).error;
  const { id } = await call('POST', runs, { kind: 'run', confirmed: risks });
  const seen: object[] = [];
  const run = await vi.waitUntil(
    async () => {
      const now = await call('GET', `/runs/${id}`);
      seen.push(now);
      return now.status !== 'running' && now;
    },
    { timeout: 300_000, interval: 500 },
  );

  expect(run.log).toContain('key: ****\n****\ntoken: None\n');
  expect(run.failure).toEqual({
    gem: 'orders',
    message: expect.stringMatching(/PATH_NOT_FOUND.*\/\*{4}\/orders\.csv/),
  });
  expect(JSON.stringify([risks, seen, server.output()])).not.toMatch(/hush|the rest/);
});

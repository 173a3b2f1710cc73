import { GEM_TYPES } from '@gemline/gems';
import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ERROR_STATUS, errorBodySchema } from '../contract/errors';
import type { Route, Routes } from '../contract/route';
import { ROUTE_GROUPS } from '../contract/routes';
import { FAKE_RUN_WORKER, pipelineFile, startTestApi, type TestApi } from '../testing/test-api';

let api: TestApi;
beforeAll(async () => void (api = await startTestApi({ runWorker: FAKE_RUN_WORKER })));
afterAll(() => api.close());

const routes = Object.values<Routes>(ROUTE_GROUPS).flatMap((group) => Object.entries(group));

const awkward = fc.constantFrom(
  '',
  '.',
  '..',
  '/',
  '\0',
  '%',
  '\\',
  '\r\n',
  '__proto__',
  '\uD800',
  'x'.repeat(300),
  "'; --",
  '${a}',
);
const text = fc.oneof(awkward, fc.string({ unit: 'binary' }));
const number = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.constantFrom(-1, 0.5, 2 ** 31, 2 ** 63, 1e308));
const filePath = fc.oneof(
  fc.constantFrom('a/b.csv', 'a', 'a/b.csv/c', 'a/'),
  fc.array(text, { minLength: 1, maxLength: 3 }).map((steps) => steps.join('/').replace(/^\/+/, '')),
);
const gem = fc.record({
  id: text,
  type: fc.constantFrom(...GEM_TYPES),
  config: fc.oneof(fc.constant({}), fc.jsonValue()),
});
const pipeline = fc.tuple(text, fc.array(gem, { maxLength: 2 })).map(([name, gems]) => pipelineFile(name, gems));
/** The fields of every route's body at once, so that most requests get past validation. */
const fields = fc.record({
  revision: number,
  name: text,
  pipeline,
  kind: fc.constantFrom('run', 'verify'),
  cluster: fc.option(text, { nil: undefined, freq: 2 }),
  parameters: fc.dictionary(text, text, { maxKeys: 1 }),
  confirmed: fc.array(text, { maxLength: 1 }),
});
const body = fc.oneof(
  { weight: 4, arbitrary: fields },
  fc.record({ pipeline: fc.jsonValue() }),
  pipeline,
  fc.jsonValue(),
  fc.uint8Array(),
);
const query = fc.record(
  {
    path: filePath,
    start: number,
    end: number,
    ifExists: fc.constantFrom('rename', 'replace', 'refuse'),
    force: fc.boolean(),
  },
  { requiredKeys: ['path'] },
);

/** An undefined id stands for that of a stored pipeline. */
const request = fc.record({ id: fc.option(text, { nil: undefined, freq: 2 }), revision: number, query, body });

function expectWithinContract(route: Route, { status, json }: Awaited<ReturnType<TestApi['call']>>) {
  if (status >= 400) {
    const { code } = errorBodySchema.parse(json).error;
    expect([code, status]).toEqual([expect.not.stringMatching('internal'), ERROR_STATUS[code]]);
  } else {
    expect(status).toBe(route.response ? (route.status ?? 200) : 204);
    if (typeof route.response === 'object') route.response.parse(json);
  }
}

test.each(routes)('%s answers any request within its contract', async (_name, route) => {
  const stored = (await api.call('POST', '/api/pipelines', { pipeline: pipelineFile('subject') })).json;
  await api.call('PUT', '/api/files/content?path=a/b.csv&ifExists=replace', 'a,b');
  await fc.assert(
    fc.asyncProperty(request, async ({ id = stored.id, revision, query, body }) => {
      // An empty step would make it another route. A lone % is left as it is, as a malformed escape.
      const step = id === '%' ? id : encodeURIComponent(id.toWellFormed() || '-');
      const address = route.path.replace(':id', step).replace(':revision', String(revision));
      const search = new URLSearchParams(Object.entries(query).map(([key, value]) => [key, String(value)]));
      expectWithinContract(route, await api.call(route.method, `${address}?${search}`, route.body && body));
    }),
    { seed: Number(process.env.SEED ?? 8), numRuns: Number(process.env.RUNS ?? 20) },
  );
  expect(readdirSync(api.outside)).toEqual([path.basename(api.dir)]);
});

import { emptyPipeline } from '@gemline/gems';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { runRequestSchema, type RunSummary } from '../contract/runs';
import { RUN_LIMITS } from '../limits';
import { openDatabase } from '../store/open-database';
import { PipelineStore } from '../store/pipeline-store';
import { isAlive } from '../testing/is-alive';
import { FAKE_RUN_WORKER, pipelineFile, startTestApi, type TestApi } from '../testing/test-api';
import { STATE_FILES, Workspace } from '../workspace/workspace';
import { RunStore } from './run-store';

const PATIENCE = { timeout: 30_000 };

let api: TestApi;
beforeAll(async () => void (api = await startTestApi({ runWorker: FAKE_RUN_WORKER })));
afterAll(() => api.close());

const ROWS = { id: 'rows', type: 'Table', config: { columns: [{ name: 'n', type: 'int' }], rows: [[1]] } };
const target = (where = 'out') => ({
  id: 'out',
  type: 'Target',
  inputs: ['rows'],
  config: { format: 'csv', path: where, mode: 'overwrite' },
});

async function store(name: string, gems: object[] = [ROWS, target()]) {
  const pipeline = { ...pipelineFile(name, gems), parameters: [{ name: 'folder', default: 'out' }] };
  return (await api.call('POST', '/api/pipelines', { pipeline })).json;
}
const start = (id: string, request: object = {}) =>
  api.call('POST', `/api/pipelines/${id}/runs`, { kind: 'run', ...request });
const read = async (id: string) => (await api.call('GET', `/api/runs/${id}`)).json;
const ended = (id: string) =>
  vi.waitUntil(async () => read(id).then((run) => run.status !== 'running' && run), PATIENCE);
/** The fake worker that hangs gives the id of a process that it started as its step. */
const pidOf = (run: RunSummary) => /^\d+$/.exec(run.progress?.step ?? '')?.[0];

function useSettings(text: string) {
  const file = path.join(api.dir, '.gemline/settings.json');
  writeFileSync(file, text);
  onTestFinished(() => writeFileSync(file, '{}'));
}

describe('a run', () => {
  it('is kept with its log, and is current until the logic changes', async () => {
    const { id, pipeline } = await store('fine');
    const run = await ended((await start(id, { parameters: { FOLDER: 'other' } })).json.id);
    expect(run).toMatchObject({
      status: 'succeeded',
      isCurrent: true,
      log: expect.stringContaining('"default":"other"'),
    });

    const save = (revision: number, gems: object[]) =>
      api.call('PUT', `/api/pipelines/${id}`, { revision, pipeline: { ...pipeline, gems } });
    await save(1, [{ ...ROWS, position: { x: 9, y: 9 } }, target()]);
    expect((await read(run.id)).isCurrent).toBe(true);
    await save(2, [ROWS, target('elsewhere')]);
    expect((await api.call('GET', `/api/pipelines/${id}/runs`)).json).toMatchObject([{ id: run.id, isCurrent: false }]);
  });

  it.each([
    ['fail', { gem: 'rows', message: 'It broke.' }],
    ['crash', { message: expect.stringContaining('stopped unexpectedly') }],
  ])('says why it failed: %s', async (name, failure) => {
    expect(await ended((await start((await store(name)).id)).json.id)).toMatchObject({ status: 'failed', failure });
  });

  it('is refused past the limit, and takes its whole process tree with it when cancelled', async () => {
    const { id } = await store('hang');
    const answers = await Promise.all(Array.from({ length: RUN_LIMITS.concurrent + 1 }, () => start(id)));
    expect(answers.filter(({ status }) => status !== 202)).toMatchObject([
      { status: 429, text: expect.stringContaining(`${RUN_LIMITS.concurrent} runs`) },
    ]);
    await Promise.all(
      answers
        .filter(({ status }) => status === 202)
        .map(async ({ json }) => {
          const pid = await vi.waitUntil(async () => pidOf(await read(json.id)), PATIENCE);
          expect(isAlive(pid)).toBe(true);
          expect((await api.call('POST', `/api/runs/${json.id}/cancel`)).json.status).toBe('cancelled');
          expect(isAlive(pid)).toBe(false);
        }),
    );
  });

  it('goes on while its pipeline is in the trash, and can be cancelled once that is restored', async () => {
    const { id } = await store('hang');
    const run = (await start(id)).json;
    const pid = await vi.waitUntil(async () => pidOf(await read(run.id)), PATIENCE);
    await api.call('DELETE', `/api/pipelines/${id}`);
    await api.call('POST', `/api/trash/${id}/restore`);
    expect(isAlive(pid)).toBe(true);
    expect((await api.call('POST', `/api/runs/${run.id}/cancel`)).json.status).toBe('cancelled');
  });

  it('ends with its server, and is lost after a restart', async () => {
    const dir = path.join(api.outside, 'restarted');
    const first = await startTestApi({ dir, runWorker: FAKE_RUN_WORKER });
    const pipeline = pipelineFile('hang', [ROWS]);
    const runs = `/api/pipelines/${(await first.call('POST', '/api/pipelines', { pipeline })).json.id}/runs`;
    await first.call('POST', runs, { kind: 'verify' });
    const pid = await vi.waitUntil(async () => pidOf((await first.call('GET', runs)).json[0]), PATIENCE);
    await first.close();
    expect(isAlive(pid)).toBe(false);

    const second = await startTestApi({ dir });
    onTestFinished(second.close);
    expect((await second.call('GET', runs)).json).toMatchObject([{ status: 'lost' }]);
  });

  it.each([
    ['has no Target', [ROWS], {}],
    ['cannot run yet. bad: Write a condition', [ROWS, target(), { id: 'bad', type: 'Filter', inputs: ['rows'] }], {}],
    ['takes no cluster and no parameters', undefined, { kind: 'verify', parameters: { folder: 'a' } }],
    ['outside the workspace', [{ id: 'rows', type: 'Source', config: { path: '../a.csv' } }, target()], {}],
    ['has no parameter nope', undefined, { parameters: { nope: '1' } }],
    ['name no cluster local[1]', undefined, { cluster: 'local[1]' }],
  ])('is refused when the pipeline or request %s', async (cause, gems, request) => {
    const { status, json } = await start((await store('fine', gems)).id, request);
    expect([status, json.error.message]).toEqual([400, expect.stringContaining(cause)]);
  });
});

describe('clusters', () => {
  it('come from the settings, and only their names reach the page', async () => {
    useSettings('{"clusters": {"small": {"master": "local[1]"}}}');
    expect((await api.call('GET', '/api/spark')).json.clusters).toEqual([{ name: 'small', isConnect: false }]);
    const run = await ended((await start((await store('fine')).id, { cluster: 'small' })).json.id);
    expect(run.log).toContain('"master":"local[1]"');
  });

  it.each([
    ['{"mater": "local[1]"}', 'mater'],
    ['{"remote": "hunter2", "master": "local[1]"}', 'takes no "master"'],
    ['{"remote": hunter2}', 'not valid JSON'],
  ])('name the mistake in %s, and quote no value', async (cluster, mistake) => {
    useSettings(`{"clusters": {"small": ${cluster}}}`);
    const { message } = (await api.call('GET', '/api/spark')).json.error;
    expect(message).toContain(mistake);
    expect(message).not.toContain('hunter2');
  });
});

describe('asking first', () => {
  const script = {
    id: 'own',
    type: 'Script',
    inputs: ['rows'],
    config: { python: 'return in0', schema: [{ name: 'n', type: 'int' }] },
  };
  const java = (name: string) => ({
    id: 'java',
    type: 'Filter',
    inputs: ['rows'],
    config: { condition: `${name}('java.lang.Math', 'abs', n) = '1'` },
  });
  const reading = (where: string) => [
    { id: 'rows', type: 'Source', config: { format: 'csv', path: where, samplePath: 'plain/a.csv' } },
    target(),
  ];
  const writing = (config: object) => [ROWS, { ...target(), config }];

  beforeAll(() => {
    const elsewhere = path.join(api.outside, 'elsewhere');
    for (const folder of [elsewhere, path.join(api.dir, 'plain'), path.join(api.dir, 'parts')]) {
      mkdirSync(folder);
      writeFileSync(path.join(folder, 'a.csv'), 'n\n1\n');
    }
    writeFileSync(path.join(api.dir, 'plain/.a.csv.crc'), '');
    for (const link of ['link', 'parts/day=1']) symlinkSync(elsewhere, path.join(api.dir, link));
  });

  it.each(['plain', 'plain/*', 'p*/a.csv', 'not there yet'])('is not needed to read %s', async (where) => {
    const { status, json } = await start((await store('fine', reading(where))).id);
    expect(status).toBe(202);
    await ended(json.id);
  });

  it('names the variable that took the place of a secret, which was never stored', async () => {
    const { id } = await store('fine', [ROWS, target('jdbc:postgresql://db/shop?password=hunter2')]);
    const place = 'jdbc:postgresql://db/shop?password=${env:OUT_SECRET}';
    const stored = await api.call('GET', `/api/pipelines/${id}`);
    expect(stored.json.pipeline.gems[1].config.path).toBe(place);
    expect(readFileSync(api.server.workspace.statePath(STATE_FILES.database), 'latin1')).not.toContain('hunter2');

    const { status, json } = await start(id);
    expect([status, json.error.risks]).toEqual([409, [expect.stringContaining(`out overwrites ${place}`)]]);
  });

  it.each([
    ['own runs its own code', [ROWS, script], { kind: 'verify' }],
    ['java calls Java', [ROWS, java('REFLECT'), target()], {}],
    ['java calls Java', [ROWS, java('try_reflect')], { kind: 'verify' }],
    ['java calls Java', [ROWS, java('system.builtin.java_method')], { kind: 'verify' }],
    ['rows reads ../elsewhere', reading('../elsewhere'), {}],
    ['rows reads l*/a.csv', reading('l*/a.csv'), {}],
    ['rows reads [kl]ink', reading('[kl]ink'), {}],
    ['rows reads ?gemline/lock', reading('?gemline/lock'), {}],
    ['rows reads parts', reading('parts'), {}],
    ['out writes to the table sales.n', writing({ format: 'table', path: 'sales.n' }), {}],
    ['out writes to a database', writing({ format: 'jdbc', path: 'n', options: { url: 'jdbc:h2:mem:' } }), {}],
    ['out overwrites ../out', [ROWS, target('../out')], {}],
    ['out overwrites link/out', [ROWS, target('link/out')], {}],
    ['out overwrites .gemline', [ROWS, target('.gemline')], {}],
    ['out overwrites file:out', [ROWS, target('file:out')], {}],
    ['out overwrites ../x', [ROWS, target('${folder}/x')], { parameters: { folder: '..' } }],
    ['out overwrites ${env:HOME}/x', [ROWS, target('${env:HOME}/x')], {}],
  ])('%s', async (risk, gems, request) => {
    const { id } = await store('fine', gems);
    const { status, json } = await start(id, { ...request, confirmed: ['something else'] });
    expect([status, json.error?.risks]).toEqual([409, [expect.stringContaining(risk)]]);
    const run = await ended((await start(id, { ...request, confirmed: json.error.risks })).json.id);
    expect(run.status).toBe('succeeded');
  });
});

describe('the history', () => {
  it('keeps the end of a long log', async () => {
    const parameters = { folder: `${'x'.repeat(RUN_LIMITS.logCharacters)}end` };
    const { log } = await ended((await start((await store('fine')).id, { parameters })).json.id);
    expect(log).toHaveLength(RUN_LIMITS.logCharacters);
    expect(log).toContain('xend');
  });

  it('drops the oldest runs, but none that is still running', async () => {
    const { database, close } = await openDatabase(await Workspace.open(path.join(api.outside, 'other')));
    onTestFinished(close);
    const [stored, runs] = [await new PipelineStore(database).create(emptyPipeline('p')), new RunStore(database)];
    const request = runRequestSchema.parse({ kind: 'run' });
    await runs.add('long', stored, request);
    for (let count = 0; count < RUN_LIMITS.keptRuns + 2; count++) {
      await runs.add(`run ${count}`, stored, request);
      await runs.finish(`run ${count}`, { status: 'succeeded' }, '');
    }
    expect(await runs.list(stored.id)).toHaveLength(RUN_LIMITS.keptRuns + 1);
    expect((await runs.get('long')).status).toBe('running');
    await expect(runs.get('run 0')).rejects.toThrow('There is no run');
  });
});

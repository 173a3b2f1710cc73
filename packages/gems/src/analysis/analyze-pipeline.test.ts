import { describe, expect, it } from 'vitest';
import { createGem } from '../edit/gems';
import { GEM_TYPES } from '../kinds/registry';
import { PIPELINE_LIMITS } from '../model/limits';
import { ORDERS, diagnosticsOf, errorsOf, gem, pipelineOf, schemasOf, table } from '../testing/pipelines';
import { analyzePipeline } from './analyze-pipeline';

const pass = (id: string, input: string) => gem(id, 'Reformat', [input]);

describe('the graph', () => {
  it('orders gems upstream first, and blocks only what is below a broken one', () => {
    const broken = gem('broken', 'Filter', ['orders'], { condition: 'nope' });
    const { gems } = analyzePipeline(pipelineOf([pass('below', 'broken'), broken, pass('beside', 'orders'), ORDERS]));
    expect([...gems].map(([id, { status }]) => `${id} ${status}`)).toEqual([
      'orders ready',
      'broken broken',
      'below blocked',
      'beside ready',
    ]);
  });

  it.each([
    ['cycle at b', [pass('a', 'b'), pass('b', 'a')]],
    ['cycle at a', [pass('a', 'a')]],
    ['unknown-input at a', [pass('a', 'gone')]],
    ['unknown-input at a', [ORDERS, pass('a', 'orders.large')]],
    ['missing-input at a', [ORDERS, gem('a', 'Join', ['', 'orders'])]],
    ['missing-input at a', [{ ...ORDERS, disabled: true }, pass('a', 'orders')]],
    ['too-many-inputs at a', [ORDERS, gem('a', 'Reformat', ['orders', 'orders'])]],
    ['duplicate-id at orders', [ORDERS, ORDERS]],
  ])('reports %s (%#)', (error, gems) => {
    expect(errorsOf(pipelineOf(gems))).toEqual([error]);
  });

  it('reads a named output of a gem whose id holds a dot', () => {
    const split = gem('by.size', 'RowDistributor', ['orders'], {
      outputs: [{ name: 'large', condition: 'amount > 20' }],
    });
    expect(errorsOf(pipelineOf([ORDERS, split, pass('next', 'by.size.large')]))).toEqual([]);
  });

  it('passes the input through a gem that is switched off, however broken', () => {
    const off = { ...gem('off', 'Aggregate', ['orders']), disabled: true };
    expect(schemasOf(pipelineOf([ORDERS, off]))).toEqual(schemasOf(pipelineOf([ORDERS])));
  });

  it('analyzes the longest chain allowed, listed from its end', () => {
    const chain = Array.from({ length: PIPELINE_LIMITS.gems - 1 }, (_, index) =>
      pass(`g${index}`, index ? `g${index - 1}` : 'orders'),
    );
    expect(errorsOf(pipelineOf([...chain.reverse(), ORDERS]))).toEqual([]);
  });

  it('names the limit on columns', () => {
    const columns = Object.fromEntries(
      Array.from({ length: PIPELINE_LIMITS.columns + 1 }, (_, index) => [`c${index}`, 'int']),
    );
    expect(diagnosticsOf(pipelineOf([table('wide', columns)]))[0].message).toContain(
      `the limit is ${PIPELINE_LIMITS.columns}`,
    );
  });

  it.each([
    ['SetOperation', {}],
    ['Script', { python: 'return in0', schema: [{ name: 'n' }] }],
  ])('names the limit on the inputs of a %s', (type, config) => {
    const fedBy = (count: number) =>
      diagnosticsOf(pipelineOf([ORDERS, gem('many', type, Array<string>(count).fill('orders'), config)]));
    expect(fedBy(PIPELINE_LIMITS.inputs)).toEqual([]);
    expect(fedBy(PIPELINE_LIMITS.inputs + 1)).toMatchObject([
      { code: 'too-many-inputs', message: expect.stringContaining('at most 64 inputs') },
    ]);
  });

  it.each(GEM_TYPES)('takes a new %s without an error of its own making', (type) => {
    const base = pipelineOf([ORDERS]);
    const inputs = { Source: [], Table: [], Join: ['orders', 'orders'], SetOperation: ['orders', 'orders'] }[
      type as string
    ] ?? ['orders'];
    const { gems, diagnostics } = analyzePipeline({
      ...base,
      gems: [...base.gems, { ...createGem(type, base), inputs }],
    });
    expect(diagnostics.map(({ code }) => code)).not.toContain('internal');
    expect([...gems.values()][1].status).not.toBe('blocked');
  });
});

describe('settings and parameters', () => {
  const since = gem('since', 'Filter', ['orders'], { condition: 'placed >= :since' });

  it('types a parameter for expressions', () => {
    expect(
      errorsOf(pipelineOf([ORDERS, since], { parameters: [{ name: 'since', type: 'date', default: '2025-03-02' }] })),
    ).toEqual([]);
  });

  it.each([
    ['parameters.0.name', [{ name: 'a b' }]],
    ['parameters.1.name', [{ name: 'a' }, { name: 'A' }]],
    ['parameters.0.type', [{ name: 'a', type: 'array<int>' }]],
    ['parameters.0.default', [{ name: 'a', type: 'int', default: 'x' }]],
  ])('reports %s', (path, parameters) => {
    expect(errorsOf(pipelineOf([], { parameters }))).toEqual([`invalid-parameter at ${path}`]);
  });

  it('previews nothing in a time zone that does not exist', () => {
    const { gems, diagnostics } = analyzePipeline(pipelineOf([ORDERS], { settings: { timeZone: 'Mars/Olympus' } }));
    expect(diagnostics).toMatchObject([{ code: 'invalid-setting' }]);
    expect(gems.get('orders')?.status).toBe('blocked');
  });
});

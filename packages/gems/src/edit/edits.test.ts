import { describe, expect, it } from 'vitest';
import { analyzePipeline } from '../analysis/analyze-pipeline';
import type { Pipeline } from '../model/pipeline';
import { ORDERS, diagnosticsOf, errorsOf, gem, pipelineOf, table } from '../testing/pipelines';
import { copyGems, pasteGems } from './clipboard';
import { withValueAt } from '../model/config-path';
import { connect, connectionRefusal, connectionsOf, disconnect, insertOnEdge } from './connections';
import { applyFix } from './fixes';
import { addGems, configureGem, createGem, removeGems, renameGem } from './gems';
import { layOut, placeUnplaced } from './lay-out';
import { readersOfColumn, renameColumnBelow } from './rename-column';

const outputs = [{ name: 'large', condition: 'amount > :least' }];
const BASE = pipelineOf(
  [
    ORDERS,
    gem('split', 'RowDistributor', ['orders'], { outputs, otherwise: 'rest' }),
    gem('both', 'Join', ['split.large', 'split.rest'], { type: 'cross' }),
  ],
  { parameters: [{ name: 'least', type: 'int', default: 5 }, { name: 'unused' }] },
);
const edges = (pipeline: Pipeline) =>
  connectionsOf(pipeline)
    .map(({ from, to, port }) => `${from}>${to}:${port}`)
    .join(' ');

describe('connections', () => {
  it('refuses a loop, and says why', () => {
    const back = { from: 'both', to: 'split', port: 0 };
    expect(connectionRefusal(BASE, back)).toContain('loop');
    expect(connect(BASE, back)).toBe(BASE);
  });

  it("keeps a join's right input in its place when the left one goes", () => {
    expect(edges(disconnect(BASE, { to: 'both', port: 0 }))).toBe('orders>split:0 split.rest>both:1');
  });

  it('inserts a gem on an edge', () => {
    const inserted = insertOnEdge(addGems(BASE, [createGem('Limit', BASE)]), 'limit_1', {
      from: 'split.rest',
      to: 'both',
      port: 1,
    });
    expect(edges(inserted)).toBe('orders>split:0 split.large>both:0 limit_1>both:1 split.rest>limit_1:0');
  });

  it('follows a renamed gem and a renamed output, and leaves one that is gone', () => {
    expect(edges(renameGem(BASE, 'split', 'by size'))).toBe(
      'orders>by size:0 by size.large>both:0 by size.rest>both:1',
    );
    expect(renameGem(BASE, 'split', 'ORDERS')).toBe(BASE);
    expect(edges(configureGem(BASE, 'split', { outputs, otherwise: 'small' }))).toContain('split.small>both:1');
    expect(edges(configureGem(BASE, 'split', { outputs: [], otherwise: 'rest' }))).toBe(
      'orders>split:0 split.rest>both:1',
    );
    expect(edges(removeGems(BASE, ['split']))).toBe('');
  });
});

describe('copy and paste', () => {
  const text = copyGems(layOut(BASE), ['split', 'both']);

  it('gives the copies free names, their own edges and the same upstream gem', () => {
    expect(edges(pasteGems(BASE, text)!.pipeline)).toContain(
      'orders>split_2:0 split_2.large>both_2:0 split_2.rest>both_2:1',
    );
  });

  it('brings the parameters that they use to another pipeline', () => {
    const { pipeline } = pasteGems(pipelineOf([]), text, { x: 10, y: 20 })!;
    expect(pipeline.parameters?.map(({ name }) => name)).toEqual(['least']);
    expect(pipeline.gems[0]).toMatchObject({ inputs: [], position: { x: 10 } });
  });

  it('knows a parameter in any case, and not by the start of a longer name', () => {
    const above = gem('above', 'Filter', [], { condition: 'amount > :LEAST_AMOUNT' });
    const source = pipelineOf([above], { parameters: [{ name: 'LEAST' }, { name: 'least_amount' }] });
    expect(JSON.parse(copyGems(source, ['above'])).parameters).toMatchObject([{ name: 'least_amount' }]);
  });

  it('leaves other text alone', () => {
    expect(pasteGems(BASE, 'a\tb')).toBeUndefined();
  });
});

describe('gems that share an id', () => {
  const limit = (count: number) => ({ ...gem('top', 'Limit', ['orders'], { count }), position: { x: 0, y: 0 } });
  const twins = pipelineOf([ORDERS, limit(1), limit(2), limit(3), gem('below', 'Reformat', ['top'])]);
  const limits = ({ gems }: Pipeline) =>
    gems.flatMap((found) => (found.type === 'Limit' ? `${found.id} ${found.config.count}` : [])).join(', ');

  it('are told apart by one fix, which loses nothing and may be clicked twice', () => {
    const [{ code, fixes }] = diagnosticsOf(twins);
    const fixed = applyFix(twins, 'top', fixes![0]);
    expect([code, limits(fixed)]).toEqual(['duplicate-id', 'top 1, top_2 2, top_3 3']);
    expect(diagnosticsOf(fixed)).toEqual([]);
    expect(edges(fixed)).toContain('top>below:0');
    expect(fixed.gems[2].position).toBeUndefined();
    expect(applyFix(fixed, 'top', fixes![0])).toEqual(fixed);
  });

  it('are edited one at a time, the first first', () => {
    expect(limits(configureGem(twins, 'top', { count: 9 }))).toBe('top 9, top 2, top 3');
    expect(limits(renameGem(twins, 'top', 'one'))).toBe('one 1, top 2, top 3');
    expect(limits(removeGems(twins, ['top']))).toBe('top 2, top 3');
  });
});

describe('layout', () => {
  it('runs from left to right, whatever the ids', () => {
    const [first, second] = layOut(
      pipelineOf([table('constructor', { a: 'int' }), gem('__proto__', 'Limit', ['constructor'])]),
    ).gems;
    expect(second.position!.x).toBeGreaterThan(first.position!.x);
  });

  it.each([
    ['a', 'b'],
    ['b', 'a'],
  ])('puts the left input %s above the right input %s', (left, right) => {
    const tables = ['a', 'b'].map((id) => table(id, { n: 'int' }));
    const { gems } = layOut(pipelineOf([...tables, gem('both', 'Join', [left, right])]));
    const top = (id: string) => gems.find((placed) => placed.id === id)!.position!.y;
    expect(top(left)).toBeLessThan(top(right));
  });

  it('moves no gem that has a place', () => {
    const { gems } = placeUnplaced(
      pipelineOf([{ ...ORDERS, position: { x: 5, y: 500 } }, gem('next', 'Limit', ['orders'])]),
    );
    expect(gems[0].position).toEqual({ x: 5, y: 500 });
    expect(gems[1].position!.y).toBeGreaterThan(500);
  });
});

it('renames a column wherever it is read below, and nothing else of that name', () => {
  const before = pipelineOf([
    ORDERS,
    table('cities', { city: 'string' }),
    gem('once', 'Deduplicate', ['orders'], { keep: 'any', keys: ['CITY'] }),
    gem('known', 'Join', ['once', 'cities'], {
      type: 'semi',
      condition: "left.city = right.city AND left.city != 'city'",
    }),
    gem('upper', 'Reformat', ['known'], { columns: [{ target: 'city', expression: 'upper(city)' }] }),
    gem('after', 'Filter', ['upper'], { condition: "city = 'NICE'" }),
  ]);
  const readers = readersOfColumn(analyzePipeline(before), 'orders', 'city');
  const renamed = configureGem(
    before,
    'orders',
    withValueAt(before.gems[0].config, ['columns', 2, 'name'], 'home town'),
  );
  const after = renameColumnBelow(renamed, readers, 'home town');
  expect(errorsOf(after)).toEqual([]);
  expect(after.gems.slice(2).map(({ config }) => config)).toMatchObject([
    { keys: ['home town'] },
    { condition: "left.`home town` = right.city AND left.`home town` != 'city'" },
    { columns: [{ target: 'city', expression: 'upper(`home town`)' }] },
    { condition: "city = 'NICE'" },
  ]);
});

it.each([
  ['SchemaTransform', { steps: [{ action: 'cast', column: 'tags', type: 'array<string>' }] }],
  ['FlattenSchema', { steps: [{ column: 'tags' }] }],
  ['Aggregate', { groupBy: [{ expression: 'TAGS' }] }],
])('follows a renamed column through the %s that names its result after it', (type, config) => {
  const withColumn = (name: string) => table('posts', { [name]: 'array<int>' });
  const below = [
    gem('middle', type, ['posts'], config),
    gem('end', 'Filter', ['middle'], { condition: 'tags IS NULL' }),
  ];
  const readers = readersOfColumn(analyzePipeline(pipelineOf([withColumn('tags'), ...below])), 'posts', 'tags');
  expect(errorsOf(renameColumnBelow(pipelineOf([withColumn('labels'), ...below]), readers, 'labels'))).toEqual([]);
});

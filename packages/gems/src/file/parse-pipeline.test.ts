import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyzePipeline } from '../analysis/analyze-pipeline';
import { copyGems } from '../edit/clipboard';
import { removeSecrets } from './remove-secrets';
import { createGem, removeGems } from '../edit/gems';
import { GEM_TYPES, kindOf } from '../kinds/registry';
import { PIPELINE_LIMITS } from '../model/limits';
import { ORDERS, pipelineOf } from '../testing/pipelines';
import { parsePipeline, parsePipelineText, serializePipeline } from './parse-pipeline';

const fileWith = (gems: unknown[]) => ({ version: 1, name: 'p', gems });

it('opens a gem that has nothing but an id and a type', () => {
  for (const type of GEM_TYPES) expect(parsePipeline(fileWith([{ id: 'a', type }])).diagnostics).toEqual([]);
});

it('keeps keys that it does not know, and saves the same bytes twice', () => {
  const text = JSON.stringify({
    owner: 'x',
    ...fileWith([{ id: 'a', type: 'Filter', colour: 'red', config: { hint: [1] } }]),
  });
  const saved = serializePipeline(parsePipelineText(`\uFEFF${text}`).pipeline!);
  expect(JSON.parse(saved)).toMatchObject(JSON.parse(text));
  expect(serializePipeline(parsePipelineText(saved).pipeline!)).toBe(saved);
});

it.each([
  ['{"version": 1,', 'not valid JSON'],
  ['[]', 'expected object'],
  ['{"version": 2}', 'format version 2, from a newer Gemline'],
  [JSON.stringify(fileWith([{ id: 'a', type: 7 }])), 'at gems[0].type: expected string'],
  [JSON.stringify(fileWith(Array(PIPELINE_LIMITS.gems + 1).fill({}))), `the limit is ${PIPELINE_LIMITS.gems}`],
])('names why a file is refused (%#)', (text, cause) => {
  expect(parsePipelineText(text).diagnostics[0]).toMatchObject({
    code: 'invalid-pipeline',
    message: expect.stringContaining(cause),
  });
});

describe.each([
  ['is of an unknown type', { type: 'Future', config: { z: [1, { a: null }], b: 2 } }, 'no gem of type Future'],
  ['is of a type that every object has', { type: 'constructor' }, 'no gem of type constructor'],
  ['has a config that does not parse', { type: 'Filter', config: { condition: 1 } }, 'at config.condition'],
  ['has no object for a config', { type: 'Source', config: null }, 'This Source cannot be read'],
])('a gem that %s', (_, saved, reason) => {
  const odd = { id: 'odd', ...saved, inputs: ['', 'orders'], position: { x: 1, y: 2 }, colour: 'red' };
  const limit = (id: string, input: string) => ({ id, type: 'Limit', inputs: [input] });
  const file = fileWith([ORDERS, odd, limit('below', 'odd.kept'), limit('beside', 'orders')]);
  const opened = () => parsePipelineText(JSON.stringify(file)).pipeline!;

  it('has an error, and costs only itself and what is below it', () => {
    const { gems, diagnostics } = analyzePipeline(opened());
    expect([...gems.values()].map(({ status }) => status)).toEqual(['ready', 'broken', 'blocked', 'ready']);
    expect(diagnostics).toMatchObject([{ gem: 'odd', severity: 'error', message: expect.stringContaining(reason) }]);
  });

  it('is saved back unchanged after an edit, a copy and a trip through JSON', () => {
    const edited = removeGems(opened(), ['beside']);
    const texts = [serializePipeline(edited), copyGems(edited, ['orders', 'odd'])];
    texts.push(serializePipeline(parsePipeline(JSON.parse(JSON.stringify(edited))).pipeline!));
    for (const text of texts) expect(JSON.parse(text).gems[1]).toEqual(odd);
  });
});

it('takes the secrets out of a gem that it cannot read', () => {
  const config = {
    path: 7,
    options: { url: 'jdbc:postgresql://h/d?password=Hunter2' },
    more: [{ password: 'Hunter2' }],
  };
  for (const type of ['Source', 'Future']) {
    const { pipeline, warnings } = removeSecrets(parsePipeline(fileWith([{ id: 'a', type, config }])).pipeline!);
    expect(JSON.parse(serializePipeline(pipeline)).gems[0].config).toEqual(
      JSON.parse(JSON.stringify(config).replaceAll('Hunter2', '${env:A_SECRET}')),
    );
    expect(warnings).toHaveLength(2);
  }
});

it('answers any JSON with a pipeline or a reason', () => {
  const inputs = fc.oneof(fc.jsonValue(), fc.array(fc.jsonValue()).map(fileWith));
  fc.assert(
    fc.property(inputs, (json) => {
      const { pipeline, diagnostics } = parsePipeline(json);
      expect(diagnostics.length === 0).toBe(pipeline !== undefined);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('analyzes any config that it accepts without an internal error', () => {
  const word = fc.oneof(
    fc.constantFrom(
      '',
      'city',
      'amount',
      'placed',
      'rank()',
      'first(city)',
      'sum(amount)',
      'f(city)',
      'NULL',
      'int',
      'map<int,int>',
      '__proto__',
    ),
    fc.string({ maxLength: 8 }),
  );
  const bound = fc.oneof(
    fc.constantFrom('unboundedPreceding', 'currentRow', 'unboundedFollowing'),
    fc.record({ preceding: fc.oneof(word, fc.integer()) }),
  );
  const frame = fc.record({ type: fc.constantFrom('default', 'rows', 'range'), start: bound, end: bound });
  const item = fc.record({
    ...Object.fromEntries(
      ['target', 'expression', 'name', 'type', 'column', 'condition', 'left', 'right'].map((key) => [key, word]),
    ),
    action: fc.constantFrom('add', 'rename', 'drop', 'cast'),
    rule: fc.constantFrom('notNull', 'unique', 'condition'),
    columns: fc.array(word, { maxLength: 2 }),
  });
  const value = fc.oneof(
    word,
    fc.double(),
    frame,
    item,
    fc.array(word, { maxLength: 3 }),
    fc.array(item, { maxLength: 3 }),
  );
  const base = pipelineOf([ORDERS]);
  fc.assert(
    fc.property(fc.constantFrom(...GEM_TYPES), fc.array(value, { minLength: 12, maxLength: 12 }), (type, values) => {
      const kind = kindOf({ type });
      let config = createGem(type, base).config as object;
      for (const key of [...Object.keys(config), 'frame', 'pivot']) {
        const fitting = values
          .map((candidate) => kind.config.safeParse({ ...config, [key]: candidate }))
          .find(({ success }) => success);
        config = (fitting?.data as object | undefined) ?? config;
      }
      const subject = { id: 'subject', type, inputs: Array(kind.inputs.min).fill('orders'), config };
      const { diagnostics } = analyzePipeline(pipelineOf([ORDERS, subject]));
      expect(diagnostics.filter(({ code }) => code === 'internal')).toEqual([]);
    }),
    { seed: 2, numRuns: 300 },
  );
});

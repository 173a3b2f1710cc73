import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyzePipeline } from '../analysis/analyze-pipeline';
import { createGem } from '../edit/gems';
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
  [JSON.stringify(fileWith([{ id: 'a', type: 'Window' }])), 'at gems[0].type: expected one of Source, Table'],
  [JSON.stringify(fileWith([{ id: 'a', type: 'Filter', config: { condition: 1 } }])), 'at gems[0].config.condition'],
  [JSON.stringify(fileWith(Array(PIPELINE_LIMITS.gems + 1).fill({}))), `the limit is ${PIPELINE_LIMITS.gems}`],
])('names why a file is refused (%#)', (text, cause) => {
  expect(parsePipelineText(text).diagnostics[0]).toMatchObject({
    code: 'invalid-pipeline',
    message: expect.stringContaining(cause),
  });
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

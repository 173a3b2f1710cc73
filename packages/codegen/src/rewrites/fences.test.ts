import { analyzePipeline } from '@gemline/gems';
import { gem, pipelineOf, table, type GemJson } from '@gemline/gems/testing';
import { expect, test } from 'vitest';
import { generateFile } from '../files/generate-file';

const SALES = table('sales', {
  id: 'int',
  qty: 'int',
  code: 'string',
  price: 'decimal(8,2)',
  rate: 'double',
  day: 'date',
});
const JOINED = [
  table('ids', { id: 'int' }),
  gem('known', 'Join', ['sales', 'ids'], { keys: [{ left: 'id', right: 'id' }] }),
];

function codeOf(...gems: GemJson[]): string {
  return generateFile(analyzePipeline(pipelineOf([SALES, ...gems])), 'python').code;
}

const GUARD = /\.sample\(|F\.when\(|constraintPropagation/;

test.each([
  "day >= '2025-01-01' AND upper(code) LIKE 'A%'",
  'price * qty > 100 AND rate / 2 < 1 AND qty % 2 = 0',
  'try_cast(code AS int) > 1 OR try_divide(id, qty) > 1',
  'CAST(qty AS bigint) > 1 AND date_add(day, 7) > day',
])('%s cannot fail, and is left for Spark to move', (condition) => {
  expect(codeOf(...JOINED, gem('subject', 'Filter', ['known'], { condition }))).not.toMatch(GUARD);
});

test.each(['int(code) > 1', 'code = 1', 'qty + 1 > 1', 'rate / qty > 1', 'smallint(qty) > 1', 'int(price * 1000) > 1'])(
  '%s is fenced below a Join, and only there',
  (condition) => {
    expect(codeOf(...JOINED, gem('subject', 'Filter', ['known'], { condition }))).toContain('in0.sample(fraction=1.0)');
    expect(codeOf(gem('subject', 'Filter', ['sales'], { condition }))).not.toMatch(GUARD);
  },
);

test('the terms before a fence are left for Spark to move', () => {
  const code = codeOf(...JOINED, gem('subject', 'Filter', ['known'], { condition: 'id > 5 AND int(code) > 1' }));
  expect(code).toContain('in0.filter(F.col("id") > 5).sample(fraction=1.0)');
});

test('a guard that Spark keeps by itself stays as it is written', () => {
  const expression = 'qty != 0 AND id / qty > 2';
  expect(codeOf(gem('subject', 'Filter', ['sales'], { condition: expression }))).not.toMatch(GUARD);
  const computed = gem('subject', 'Reformat', ['known'], { columns: [{ target: 'ok', expression }] });
  expect(codeOf(...JOINED, computed)).not.toMatch(GUARD);
});

test('deeply nested guards do not double the code at each level', () => {
  const levels = Array.from({ length: 24 }, (_, level) => (level % 2 === 0 ? 'AND' : 'OR'));
  const expression = levels.reduce((inner, connective) => `(${inner}) ${connective} id / qty > 1`, 'qty != 0');
  expect(
    codeOf(gem('subject', 'Reformat', ['sales'], { columns: [{ target: 'ok', expression }] })).length,
  ).toBeLessThan(1_000_000);
});

import { analyzePipeline, parsePipeline } from '@gemline/gems';
import { expect, it } from 'vitest';
import { addedColumns } from './output';

const columns = ['a', 'b', 'c'].map((name) => ({ name, type: 'int' }));
const TABLE = { id: 'numbers', type: 'Table', config: { columns, rows: [] } };
const named = (expressions: Record<string, string>) =>
  Object.entries(expressions).map(([target, expression]) => ({ target, expression }));

it.each([
  ['Filter', { condition: 'a > 0' }, []],
  ['Reformat', { columns: named({ a: 'a', b: 'b + 1', renamed: 'c', c: 'a' }) }, ['b', 'renamed', 'c']],
  ['WindowFunction', { windowUse: named({ b: 'sum(b)', total: 'sum(c)' }) }, ['b', 'total']],
])('names what a %s computes or renames, and not what it passes on', (type, config, expected) => {
  const gems = [TABLE, { id: 'gem', type, inputs: ['numbers'], config }];
  const analysis = analyzePipeline(parsePipeline({ version: 1, name: 'p', gems }).pipeline!);
  expect([...addedColumns(analysis.gems.get('gem')!, 'gem')]).toEqual(expected);
});

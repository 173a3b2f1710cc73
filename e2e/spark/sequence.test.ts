import { gem, pipelineOf } from '@gemline/gems/testing';
import { formatRows } from '@gemline/runtime';
import { expect, test } from 'vitest';
import { previewOf } from '../differential/trial';
import { mismatches } from '../support/spark';

const parameters = [{ name: 'until', type: 'date', default: '2024-03-31' }];
const sequence = (config: object) => pipelineOf([gem('range', 'Sequence', [], config)], { parameters });

const RANGES = {
  down: [{ start: '2', stop: '-1' }, ['2', '1', '0', '-1']],
  stepped: [{ column: 'seed', stop: '8L', step: '3' }, ['1', '4', '7']],
  months: [
    { column: 'a b', start: "DATE '2024-01-31'", stop: ':until', step: 'INTERVAL 1 MONTH' },
    ['2024-01-31', '2024-02-29', '2024-03-31'],
  ],
} as const;

test.each(Object.entries(RANGES))('a Sequence gives its range: %s', async (_, [config, values]) => {
  const { table } = (await previewOf(sequence(config))).results.get('range')!;
  expect(formatRows(table, 'UTC', Array(table.rowCount).keys()).flat()).toEqual(values);
});

test.each(['python', 'scala'] as const)('Spark gives the same ranges in %s', async (language) => {
  const cases = Object.entries(RANGES).map(([name, [config]]) => [name, { pipeline: sequence(config) }]);
  expect(await mismatches(Object.fromEntries(cases), { language })).toEqual([]);
});

test.each([
  [{ step: '-1' }, 'invalid-sequence', ['step']],
  [{ stop: "DATE '2024-01-01'" }, 'type-mismatch', ['stop']],
  [{ start: 'seed' }, 'unknown-column', ['start']],
  [{ column: ' ' }, 'required', ['column']],
])('a Sequence of %j has an error at its field', async (config, code, path) => {
  expect((await previewOf(sequence(config))).diagnostics).toMatchObject([{ severity: 'error', code, path }]);
});

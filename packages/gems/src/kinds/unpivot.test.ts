import { expect, it } from 'vitest';
import { errorsOf, gem, pipelineOf, schemasOf, table } from '../testing';

const unpivotOf = (a: string, b: string, sparkVersion = '4') =>
  pipelineOf([table('input', { a, b }), gem('subject', 'Unpivot', ['input'], { columns: ['a', 'b'] })], {
    settings: { timeZone: 'UTC', sparkVersion },
  });

it.each([
  ['int', 'float', '4', 'float'],
  ['int', 'float', '3.5', 'double'],
  ['array<int>', 'array<float>', '4', 'array<float>'],
  ['float', 'decimal(10,2)', '4', 'double'],
  ['interval day', 'interval hour', '4', 'interval day to hour'],
])('unpivots %s and %s on Spark %s to %s', (a, b, sparkVersion, type) => {
  expect(schemasOf(unpivotOf(a, b, sparkVersion))).toEqual([`name string, value ${type}`]);
});

it('reads no string as another type, within an array either', () => {
  expect(errorsOf(unpivotOf('array<int>', 'array<string>'))).toEqual(['type-mismatch at columns']);
});

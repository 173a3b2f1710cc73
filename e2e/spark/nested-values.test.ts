import { errorsOf, gem, pipelineOf, schemasOf, table } from '@gemline/gems/testing';
import { describe, expect, test } from 'vitest';
import { mismatches, sharedJudge } from '../support/spark';

const cells = (values: unknown[]) => values.map((value) => [value === null ? null : JSON.stringify(value)]);

function union(inputs: [type: string, ...values: unknown[]][], allowMissingColumns = false) {
  const tables = inputs.map(([type, ...values], index) => table(`t${index}`, { s: type }, cells(values)));
  const ids = tables.map(({ id }) => id);
  return { pipeline: pipelineOf([...tables, gem('all', 'SetOperation', ids, { allowMissingColumns })]) };
}

describe('a union by name', () => {
  test('matches the fields of structs by name', async () => {
    const cases = {
      reordered: union([
        ['struct<a:int,b:string>', { a: 1, b: 'x' }, null],
        ['struct<B:string,A:bigint>', { B: 'y', A: 2 }, null],
      ]),
      inArrays: union([
        ['array<array<struct<a:int,b:int>>>', [[{ a: 1, b: 2 }]]],
        ['array<array<struct<b:int,a:int>>>', [[{ a: 3, b: 4 }, null], null], []],
      ]),
      missing: union(
        [
          ['struct<n:struct<a:int>,list:array<struct<p:int>>>', { n: { a: 1 }, list: [{ p: 2 }] }, { n: null }],
          ['struct<z:date,N:struct<c:string,a:double>>', { z: '2024-05-06', N: { c: 'x', a: 1.5 } }, null],
          ['struct<list:array<struct<q:int,P:int>>>', { list: [{ q: 3, P: 4 }, null] }],
        ],
        true,
      ),
      besideMap: union([
        ['struct<m:map<string,struct<a:int>>,k:int>', { m: { x: { a: 1 } }, k: 2 }],
        ['struct<k:int,m:map<string,struct<A:bigint>>>', { m: { y: { A: 3 } }, k: 4 }],
      ]),
    };
    expect(schemasOf(cases.reordered.pipeline)).toEqual(['s struct<a:bigint,b:string>']);
    expect(await mismatches(cases)).toEqual([]);
  });

  test.each([
    ['struct<a:int>', 'struct<a:int,b:int>', false],
    ['struct<a:int,b:int>', 'struct<a:int>', false],
    ['map<int,struct<a:int,b:date>>', 'map<int,struct<b:date,a:int>>', true],
    ['map<int,struct<a:int>>', 'map<int,struct<a:int,b:int>>', true],
  ])('refuses %s with %s, as Spark does', async (left, right, allowMissing) => {
    expect(errorsOf(union([[left], [right]], allowMissing).pipeline)).toEqual(['type-mismatch at match']);
    const frame = (type: string) => `spark.sql("SELECT CAST(NULL AS ${type}) AS s")`;
    const code = `${frame(left)}.unionByName(${frame(right)}, ${allowMissing ? 'True' : 'False'})`;
    await expect(sharedJudge().runPython(code)).rejects.toThrow(/FIELD_NOT_FOUND|INCOMPATIBLE_COLUMN_TYPE/);
  });
});

describe('maps as keys', () => {
  const maps = table('maps', { m: 'map<string,double>', v: 'int' }, [
    ['{"b": -0.0, "a": 1}', 1],
    ['{"a": 1, "b": 0}', 2],
    ['{"b": 0, "a": 1}', 2],
    ['{"z": null, "c": 1}', 3],
    ['{"z": 0, "c": 1}', 3],
    ['{}', 4],
    [null, 5],
  ]);
  const grouped = (id: string, key: string, aggregates: string[], rest = {}) =>
    gem(id, 'Aggregate', ['maps'], {
      groupBy: key ? [{ target: 'k', expression: key }] : [],
      aggregates: aggregates.map((expression, index) => ({ target: `a${index}`, expression })),
      ...rest,
    });

  test('are grouped whatever the order of their entries', async () => {
    const pipeline = pipelineOf([
      maps,
      grouped('plain', 'm', ['sum(v)', 'map_keys(m)', 'max(map_keys(m))']),
      grouped('nested', "named_struct('in', array(map(1, m), NULL))", ['count(*)']),
      grouped('reread', 'array(m)', ['size(array(m)[0])', 'count(DISTINCT v)']),
      grouped('keys_only', 'm', []),
      grouped('pivoted', 'm', ['count(*)'], { pivot: { column: 'v', values: [1, 2] } }),
      grouped('counted', '', ['count(DISTINCT m)']),
      gem('spread', 'Repartition', ['maps'], { count: 2, keys: ['m'] }),
    ]);
    expect(await mismatches({ maps: { pipeline } })).toEqual([]);
  });

  test('are refused where Spark refuses them', async () => {
    const on35 = pipelineOf([maps, grouped('plain', 'm', ['sum(v)'])], { settings: { sparkVersion: '3.5' } });
    expect(errorsOf(on35)).toEqual(['type-mismatch at groupBy.0.expression']);
    expect(errorsOf(pipelineOf([maps, gem('once', 'Deduplicate', ['maps'])]))).toEqual(['type-mismatch at keys']);
    await expect(sharedJudge().runPython('spark.sql("SELECT map(1, 2)").distinct()')).rejects.toThrow(/MAP_TYPE/);
  });
});

test('a pivot finds the values that the pivot of Spark misses or refuses', async () => {
  const values = {
    double: ['NaN', 1.5, null],
    float: ['NaN', 0.1],
    binary: ['ab', null],
    'array<int>': ['[1, 2]', '[]', null],
    'struct<a:int>': ['{"a": 1}'],
    timestamp: ['2024-10-27 01:30:00Z', '2024-01-01 00:00:00'],
  };
  const gems = Object.entries(values).flatMap(([type, listed], index) => [
    table(`t${index}`, { g: 'int', c: type, v: 'int' }, [
      ...listed.map((value, row) => [1, value, row + 1]),
      [2, null, 9],
    ]),
    gem(`p${index}`, 'Aggregate', [`t${index}`], {
      groupBy: [{ expression: 'g' }],
      aggregates: [{ target: 'n', expression: index === 1 ? 'max(string(v))' : 'sum(v)' }],
      pivot: { column: 'c', values: listed },
    }),
  ]);
  const pipeline = pipelineOf(gems, { settings: { timeZone: 'Europe/Berlin' } });
  expect(await mismatches({ pivots: { pipeline } })).toEqual([]);
});

import { expect, it } from 'vitest';
import { analyzePipeline } from '../../analysis/analyze-pipeline';
import { gem, pipelineOf, table } from '../../testing/pipelines';

const ROWS = table('rows', { name: 'string', day: 'date', n: 'int', 'Order Date': 'date' }, []);

function diagnose(condition: string) {
  return analyzePipeline(pipelineOf([ROWS, gem('kept', 'Filter', ['rows'], { condition })])).diagnostics;
}

it.each([
  ['WHERE n > 1', 'n > 1'],
  ['=n > 1', 'n > 1'],
  ["name contains 'x'", "contains(name, 'x')"],
  ["n > 1 AND name does not contain 'x'", "n > 1 AND NOT contains(name, 'x')"],
  ["name starts with 'x'", "startswith(name, 'x')"],
  ['name = France', "name = 'France'"],
  ['name = New York AND n > 1', "name = 'New York' AND n > 1"],
  ["name IN ('a', Peru)", "name IN ('a', 'Peru')"],
  ['Order Date > day', '`Order Date` > day'],
  ['day > 2024-01-31', "day > DATE '2024-01-31'"],
  ['name > 2024-01-31', "name > DATE '2024-01-31'"],
  ['name = null', 'name IS NULL'],
  ['name<>NULL OR n = 1', 'name IS NOT NULL OR n = 1'],
  ['"Order Date" = day', '`Order Date` = day'],
  ["date_format(day, 'yyyy-mm') = name", "date_format(day, 'yyyy-MM') = name"],
  ["to_date(name, 'mm/dd/YYYY') = day", "to_date(name, 'MM/dd/yyyy') = day"],
  ["date_format(day, 'dd.mm.yyyy HH:MM') = name", "date_format(day, 'dd.MM.yyyy HH:mm') = name"],
])('%s has a fix that leaves no problem', (written, meant) => {
  expect(diagnose(written)).toMatchObject([{ fixes: [{ gems: [{ config: { condition: meant } }] }] }]);
  expect(diagnose(meant)).toEqual([]);
});

it('WHERE before a bracket, which passes for a function, has the fix too', () => {
  expect(diagnose('where (n > 1)').at(-1)).toMatchObject({ fixes: [{ gems: [{ config: { condition: '(n > 1)' } }] }] });
});

it('mends one slip after another', () => {
  let condition = 'WHERE name contains Lyon AND day > 2024-01-31';
  for (let found = diagnose(condition); found.length > 0; found = diagnose(condition))
    ({ condition } = found[0].fixes![0].gems[0].config as { condition: string });
  expect(condition).toBe("contains(name, 'Lyon') AND day > DATE '2024-01-31'");
});

it.each([
  "name = 'yyyy-mm'",
  'n > 2024 - 1 - 31',
  'name <=> NULL',
  'name = "Lyon"',
  "date_format(day, 'yyyy-MM-dd HH:mm:ss') = name",
  "date_format(day, 'yyyyMMddHHmm') = name",
  "date_format(day, 'mm') = name",
  "date_format(day, 'yyyy-DDD') = name",
])('%s is no slip', (condition) => {
  expect(diagnose(condition)).toEqual([]);
});

it('a misspelled column is not taken for text', () => {
  expect(diagnose("'a' = nane")[0].message).toContain('Did you mean name?');
});

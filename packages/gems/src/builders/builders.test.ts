import { parseExpression, quoteString } from '@gemline/expr';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  AGGREGATES,
  DATE_BUCKETS,
  findShape,
  OPERATIONS,
  OPERATORS,
  parseForBuilder,
  printCondition,
  printFormula,
  printShape,
  readCondition,
  readFormula,
  readOperand,
  sameAst,
  startShape,
  valueSql,
  WINDOW_CALLS,
  type Condition,
} from '.';
import { FAMILIES, type Family } from '../model';

const unknown = (): undefined => undefined;
const SHAPES = [...OPERATORS, ...OPERATIONS, ...AGGREGATES, ...WINDOW_CALLS, ...DATE_BUCKETS];

const leaf = fc.oneof(
  fc.constantFrom(
    'a',
    '`b c`',
    's.f',
    'a[0]',
    ':p',
    ':x',
    ':list',
    '1',
    '-1',
    '1L',
    '1.0',
    '1.00',
    '-0.0D',
    'NULL',
    'true',
    "DATE '2024-01-31'",
    'current_date()',
    '``',
    'INTERVAL 1 DAY',
    "'MONTH'",
  ),
  fc.oneof(fc.constantFrom(':x', '$&', '--', "it's", '\\'), fc.string({ maxLength: 4 })).map(quoteString),
);

const FORMS = [
  '# AND #',
  '# OR #',
  '# AND # AND #',
  '# OR # AND #',
  'NOT #',
  '(#)',
  '# = #',
  '# <> #',
  '# - #',
  '# - # - #',
  '# * #',
  '-#',
  '# || #',
  '# IS TRUE',
  '# IS NOT NULL',
  '# NOT BETWEEN # AND #',
  '# IN (#, #)',
  '# LIKE ANY (#, #)',
  "# LIKE # ESCAPE '!'",
  'CASE WHEN # THEN # END',
  'CASE WHEN # THEN # WHEN # THEN # ELSE # END',
  'CASE # WHEN # THEN # END',
  'try_cast(# AS bigint)',
  '#::string',
  'TRIM(LEADING # FROM #)',
  'extract(YEAR FROM #)',
  'substr(#, #, #)',
  'greatest(#, #, #)',
  'my_udf(#)',
  'transform(#, v -> #)',
  'sum(#) FILTER (WHERE #)',
  'sum(#) OVER (ORDER BY # DESC)',
  'last(#) RESPECT NULLS',
  'count(DISTINCT #, #)',
  '# /* why */',
  ...SHAPES.map(({ template }) => template.replace(/(?<![\w':]):[a-z]\w*/g, '#')),
];

/** Parts are pasted in without brackets, so that precedence is tried too. */
const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    leaf,
    ...[0, 1, 2].map(() =>
      fc
        .tuple(
          fc.constantFrom(...FORMS),
          fc.array(fc.tuple(tie('expression'), fc.boolean()), { minLength: 1, maxLength: 3 }),
        )
        .map(([form, parts]) => {
          let next = 0;
          return form.replaceAll('#', () => {
            const [part, isBracketed] = parts[next++ % parts.length];
            return isBracketed ? `(${part})` : part;
          });
        }),
    ),
  ),
}));

it('any expression comes out of a builder with the meaning that it went in with', () => {
  const shown = { rules: 0, steps: 0, calls: 0 };
  fc.assert(
    fc.property(expression, fc.constantFrom<Family | undefined>(undefined, ...FAMILIES), (text, family) => {
      const ast = parseForBuilder(text);
      const familyOf = () => family;
      const [condition, formula] = [readCondition(text, familyOf), readFormula(text, familyOf)];
      if (!ast) return void expect([condition, formula]).toEqual([undefined, undefined]);
      const call = findShape([...AGGREGATES, ...WINDOW_CALLS, ...DATE_BUCKETS], text, ast, familyOf);
      for (const printed of [
        condition && printCondition(condition),
        formula && printFormula(formula),
        call && printShape(call),
      ])
        if (printed !== undefined) expect(sameAst(parseExpression(printed), ast), printed).toBe(true);
      shown.rules += Number(condition?.members.some(({ kind }) => kind === 'rule') ?? 0);
      shown.steps += Number(formula?.kind === 'chain' && formula.steps.length > 0);
      shown.calls += Number(call !== undefined);
    }),
    { seed: 14, numRuns: 1500 },
  );
  expect(Math.min(...Object.values(shown))).toBeGreaterThan(80);
});

it.each([
  ['1', '1L'],
  ['1.0', '1.00'],
  ['a - (b - c)', 'a - b - c'],
  ['count(a)', 'count(DISTINCT a)'],
  ['last(a)', 'last(a) IGNORE NULLS'],
  ['CAST(a AS int)', 'try_cast(a AS int)'],
  ['CAST(a AS decimal(5,2))', 'CAST(a AS decimal(5,1))'],
  ['sum(a) OVER (ORDER BY b)', 'sum(a) OVER (ORDER BY b DESC)'],
  ['sum(a) OVER (PARTITION BY b)', 'sum(a) FILTER (WHERE b) OVER ()'],
  ['CASE WHEN a THEN b END', 'CASE WHEN a THEN b ELSE b END'],
])('%s and %s do not pass for the same', (left, right) => {
  expect(sameAst(parseExpression(left), parseExpression(right))).toBe(false);
});

it.each(OPERATORS.map((shape) => [shape.label, shape] as const))(
  'the test "%s" is shown again as it was chosen, beside others too',
  (_, shape) => {
    const familyOf = () => shape.families?.[0] ?? 'text';
    const rule: Condition = { kind: 'rule', ...startShape(shape, 'a') };
    for (const needs of ['all', 'any'] as const) {
      const group: Condition = {
        kind: 'group',
        needs,
        members: [rule, { kind: 'group', needs, members: [rule, rule] }],
      };
      expect(readCondition(printCondition(group), familyOf)).toEqual(group);
    }
  },
);

it.each(OPERATIONS.map((shape) => [shape.label, shape] as const))(
  'the step "%s" is shown again as it was chosen',
  (_, shape) => {
    const chain = { kind: 'chain', start: 'a', steps: [startShape(shape, 'a')] } as const;
    expect(readFormula(printFormula(chain), unknown)).toEqual(chain);
  },
);

it('typed text stays text', () => {
  fc.assert(
    fc.property(fc.string(), (text) => {
      expect(readOperand(valueSql(text, 'text')!)).toEqual({ kind: 'value', family: 'text', text });
    }),
    { seed: 14 },
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveExpression } from '../resolve/resolve-expression';
import { inputRelations } from '../resolve/scope';
import { quoteString } from '../syntax/string-literal';
import { testScope } from '../testing/test-scope';
import { exprKey } from '../tree/walk';
import { INT } from '../types/data-type';
import { quoteName } from '../types/names';
import { toSql } from './to-sql';

const scope = testScope();

function reprint(text: string) {
  return toSql(resolveExpression(text, scope).expr!, scope.semantics.timeZone);
}

test.each([
  '(id + 1) * 2 - (id - 3)',
  'NOT (paid OR id > 1) AND id NOT IN (1, 2L)',
  "city NOT LIKE 'a!%' ESCAPE '!'",
  'amount * -(100) - -1.50',
  'CAST(buyer AS STRUCT<`full name`:STRING>).`full name`',
  "timestampadd(DAY, 1, at) > TIMESTAMP '2024-11-03 09:30:00Z'",
  'extract(YEAR FROM `end`)',
  "prices[(id IN (1, 2))] + prices[(city ILIKE 'a')] + prices[(NOT paid)] + prices[id = 1]",
  'aggregate(tags, 0, (total, tag) -> total + length(tag))',
  'count(*) FILTER (WHERE paid) OVER (PARTITION BY city ORDER BY day DESC NULLS FIRST ROWS BETWEEN 1 PRECEDING AND CURRENT ROW)',
  'percentile_cont(0.5) WITHIN GROUP (ORDER BY amount DESC) OVER ()',
])('%s prints as it was written', (text) => {
  expect(reprint(text)).toBe(text);
});

test('a string after DISTINCT gets brackets', () => {
  const { expr } = resolveExpression("max(DISTINCT 'a')", testScope({ placement: { kind: 'aggregate', groupBy: [] } }));
  expect(toSql(expr!, 'UTC')).toBe("max(DISTINCT ('a'))");
});

test('printed expressions resolve to the same thing', () => {
  const { number } = fc.letrec<{ number: string; condition: string }>((tie) => {
    const form = (...parts: (string | fc.Arbitrary<string>)[]) =>
      fc
        .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
        .map((texts) => `(${texts.join(' ')})`);
    const [value, condition] = [tie('number'), tie('condition')];
    return {
      number: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(
          'id',
          'amount',
          '`unit price`',
          ':least',
          '-1',
          '2Y',
          '0.050',
          '1e2BD',
          '-0D',
          '1e-7F',
          'NULL',
          'prices[city]',
        ),
        form(value, fc.constantFrom('+', '-', '*', '/', '%', 'div', '&', '|', '^', '<<'), value),
        form(fc.constantFrom('-', '+'), value),
        form('CASE WHEN', condition, 'THEN', value, 'END'),
        form(value, ':: int'),
        form('prices[', condition, ']'),
      ),
      condition: fc.oneof(
        { maxDepth: 3 },
        fc.constant('paid'),
        form(value, fc.constantFrom('=', '<>', '<=>', '<', 'IS DISTINCT FROM'), value),
        form(condition, fc.constantFrom('AND', 'OR', '='), condition),
        form('NOT', condition),
        form(condition, fc.constantFrom('IS NULL', 'IS NOT TRUE', 'IN (true)')),
        form(value, 'NOT BETWEEN', value, 'AND', value),
      ),
    };
  });
  const property = fc.property(number, (text) => {
    const { expr } = resolveExpression(text, scope);
    fc.pre(expr !== undefined);
    expect(exprKey(resolveExpression(reprint(text), scope).expr!)).toBe(exprKey(expr));
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test('any string and any name stay text', () => {
  const text = fc.string({ unit: fc.constantFrom(...'\'"`\\\n\0${}%_-/*. aé😀'), minLength: 1 });
  const property = fc.property(text, (value) => {
    expect(quoteString(value)).not.toContain('${');
    expect(resolveExpression(quoteString(value), scope).expr).toMatchObject({ kind: 'literal', value });
    const named = testScope({ relations: inputRelations([{ name: value, type: INT }]) });
    expect(resolveExpression(quoteName(value), named).expr).toMatchObject({ kind: 'column', name: value });
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

import { expect, test } from 'vitest';
import { resolveExpression } from '../resolve/resolve-expression';
import { testScope } from '../testing/test-scope';

function codesOf(text: string, scope = testScope()) {
  return resolveExpression(text, scope).problems.map(({ code }) => code);
}

test.each([
  ['rank() OVER (PARTITION BY city)', 'window-order-required'],
  ['nth_value(id, 2) OVER ()', 'window-order-required'],
  ['lag(id) OVER (ORDER BY id ROWS 1 PRECEDING)', 'window-frame-not-allowed'],
  ['rank() OVER (ORDER BY id RANGE UNBOUNDED PRECEDING)', 'window-frame-not-allowed'],
  ['cume_dist() OVER (ORDER BY id ROWS UNBOUNDED PRECEDING)', 'window-frame-not-allowed'],
  ['median(id) OVER (ORDER BY id)', 'window-frame-not-allowed'],
  ['percentile_disc(0.5) WITHIN GROUP (ORDER BY id) OVER (ORDER BY id)', 'window-frame-not-allowed'],
  ['listagg(city) WITHIN GROUP (ORDER BY city) OVER (ROWS 1 PRECEDING)', 'window-frame-not-allowed'],
  ['count(DISTINCT id) OVER ()', 'window-distinct'],
  ['sum(rank() OVER (ORDER BY id)) OVER ()', 'window-misplaced'],
  ['rank()', 'window-misplaced'],
  ['sum(id) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 2 PRECEDING)', 'window-frame-invalid'],
  ['sum(id) OVER (ORDER BY id ROWS UNBOUNDED FOLLOWING)', 'window-frame-invalid'],
  ['sum(id) OVER (ORDER BY id ROWS 1.5 PRECEDING)', 'window-frame-invalid'],
  ['sum(id) OVER (ORDER BY id ROWS 2147483648 PRECEDING)', 'window-frame-invalid'],
  ['sum(id) OVER (ORDER BY id ROWS id PRECEDING)', 'window-frame-invalid'],
  ['sum(id) OVER (ORDER BY id ROWS :least PRECEDING)', 'window-frame-invalid'],
  [
    'sum(id) OVER (ORDER BY at RANGE BETWEEN INTERVAL 1 HOUR PRECEDING AND INTERVAL 1 DAY FOLLOWING)',
    'window-frame-invalid',
  ],
  ['sum(id) OVER (RANGE UNBOUNDED PRECEDING)', 'window-range-order'],
  ['sum(id) OVER (ORDER BY id, day RANGE 1 PRECEDING)', 'window-range-order'],
  ['sum(id) OVER (ORDER BY city RANGE 1 PRECEDING)', 'window-range-order'],
  ['sum(id) OVER (ORDER BY at RANGE 1 PRECEDING)', 'window-range-order'],
  ['sum(id) OVER (ORDER BY day RANGE INTERVAL 24 HOURS PRECEDING)', 'window-range-order'],
  ['sum(id) OVER (PARTITION BY prices)', 'type-mismatch'],
])('%s is refused as %s', (text, code) => {
  expect(codesOf(text)).toEqual([code]);
});

test.each([
  'rank() OVER (ORDER BY id ROWS UNBOUNDED PRECEDING)',
  'cume_dist() OVER (ORDER BY id RANGE UNBOUNDED PRECEDING)',
  'sum(id) OVER (RANGE BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)',
  'sum(id) OVER (ORDER BY city, id RANGE CURRENT ROW)',
  'sum(id) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND 1 PRECEDING)',
  'sum(id) OVER (ORDER BY id ROWS BETWEEN -1 PRECEDING AND 1 + 1 FOLLOWING)',
  'sum(id) OVER (ORDER BY id RANGE BETWEEN 1.7 FOLLOWING AND 1.5 FOLLOWING)',
  'sum(id) OVER (ORDER BY day RANGE INTERVAL 1 MONTH PRECEDING)',
])('%s is allowed, as in Spark', (text) => {
  expect(codesOf(text)).toEqual([]);
});

test.each(['listagg(city) OVER (ORDER BY id)', 'mode() WITHIN GROUP (ORDER BY id) OVER (ORDER BY id)'])(
  '%s is left to Spark',
  (text) => {
    expect(codesOf(text)).toEqual(['preview-unsupported']);
  },
);

test('a condition takes no window function', () => {
  const filter = testScope({ placement: { kind: 'row', name: 'a Filter' } });
  expect(codesOf('sum(id) OVER () > 1', filter)).toEqual(['window-misplaced']);
});

test('the boolean argument means IGNORE NULLS', () => {
  const { expr } = resolveExpression('last(city, true) OVER ()', testScope());
  expect(expr).toMatchObject({ call: { ignoreNulls: true, args: [{ name: 'city' }] } });
});

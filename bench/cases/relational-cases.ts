import type { Case } from './case';

function groupCase(name: string, keys: readonly string[]): Case {
  const aggregates = { result: 'avg(price)', first_id: 'min(id)', total: 'sum(amount)', orders: 'count(*)' };
  const outputs = Object.entries(aggregates).map(([target, expression]) => ({ target, expression }));
  const select = [...keys, ...outputs.map(({ target, expression }) => `${expression} AS ${target}`)];
  return {
    name,
    gem: {
      type: 'Aggregate',
      inputs: ['orders'],
      config: { groupBy: keys.map((key) => ({ target: key, expression: key })), aggregates: outputs },
    },
    sql: `SELECT ${select.join(', ')} FROM orders GROUP BY ${keys.join(', ')}`,
    key: 'first_id',
    result: 'result',
  };
}

function sortCase(name: string, keys: readonly string[]): Case {
  return {
    name,
    gem: { type: 'OrderBy', inputs: ['orders'], config: { orderBy: keys.map((expression) => ({ expression })) } },
    sql: `SELECT * FROM orders ORDER BY ${keys.map((key) => `${key} NULLS FIRST`).join(', ')}`,
    result: 'quantity',
  };
}

export const RELATIONAL_CASES: readonly Case[] = [
  groupCase('Group by an int, 10,000 groups, 4 aggregates', ['account']),
  groupCase('Group by a string and a date, 660,000 groups', ['city', 'day']),
  {
    name: 'Join to 10,000 rows, all 12 columns',
    gem: { type: 'Join', inputs: ['orders', 'accounts'], config: { keys: [{ left: 'account', right: 'account' }] } },
    sql: 'SELECT * FROM orders JOIN accounts USING (account)',
    key: 'id',
    result: 'discount',
  },
  {
    name: 'Join to 1M rows on a bigint, all 19 columns',
    gem: { type: 'Join', inputs: ['orders', 'orders'], config: { keys: [{ left: 'reference', right: 'reference' }] } },
    sql: 'SELECT * FROM orders JOIN orders AS again USING (reference)',
    key: 'id',
    result: 'price',
  },
  sortCase('Sort 10 columns by a double and an int', ['price', 'id']),
  sortCase('Sort 10 columns by a string, a date and an int', ['city', 'day', 'id']),
];

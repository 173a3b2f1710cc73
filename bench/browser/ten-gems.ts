import path from 'node:path';
import type { DataSet } from '../data';

/** The two numbers that the benchmark edits. No value is used twice, so no edit finds its answer in a cache. */
export interface Knobs {
  /** In the second gem. */
  readonly fee: number;
  /** In the tenth. */
  readonly floor: number;
}

export const EDITS = {
  fee: { gem: 'priced', label: 'Column 1 expression', text: (fee: number): string => `quantity * price + ${fee}` },
  floor: { gem: 'scored', label: 'Column 1 expression', text: (floor: number): string => `sum(revenue - ${floor})` },
};

interface Step {
  readonly id: string;
  readonly type: string;
  readonly config: object;
  /** The same, reading `previous`. */
  readonly sql: string;
}

function filter(id: string, condition: string): Step {
  return { id, type: 'Filter', config: { condition }, sql: `SELECT * FROM previous WHERE ${condition}` };
}

function reformat(id: string, [target, expression]: readonly [string, string], kept: readonly string[]): Step {
  const columns = [{ target, expression }, ...kept.map((name) => ({ target: name, expression: name }))];
  return {
    id,
    type: 'Reformat',
    config: { columns },
    sql: `SELECT ${expression} AS ${target}, ${kept.join(', ')} FROM previous`,
  };
}

/** Over a row and the nine before it. */
function moving(id: string, partition: string, [target, expression]: readonly [string, string]): Step {
  const config = {
    partitionBy: [partition],
    orderBy: [{ expression: 'placed' }, { expression: 'id' }],
    frame: { type: 'rows', start: { preceding: 9 }, end: 'currentRow' },
    windowUse: [{ target, expression }],
  };
  const over = `PARTITION BY ${partition} ORDER BY placed, id ROWS 9 PRECEDING`;
  return {
    id,
    type: 'WindowFunction',
    config,
    sql: `SELECT *, ${expression} OVER (${over}) AS ${target} FROM previous`,
  };
}

function steps({ fee, floor }: Knobs): Step[] {
  const carried = ['id', 'account', 'city', 'product', 'placed', 'quantity', 'amount'];
  return [
    reformat(EDITS.fee.gem, ['revenue', EDITS.fee.text(fee)], carried),
    filter('bulk', 'quantity > 2'),
    moving('averaged', 'account', ['average', 'avg(revenue)']),
    filter('placed_somewhere', 'city IS NOT NULL'),
    moving('peaked', 'city', ['peak', 'max(amount)']),
    reformat('compared', ['excess', 'revenue - average'], [...carried, 'revenue', 'peak']),
    filter('plausible', 'amount > peak / 100'),
    {
      id: 'sorted',
      type: 'OrderBy',
      config: { orderBy: [{ expression: 'excess', direction: 'desc' }] },
      sql: 'SELECT * FROM previous ORDER BY excess DESC',
    },
    moving(EDITS.floor.gem, 'account', ['score', EDITS.floor.text(floor)]),
  ];
}

export function tenGems({ name, csv, schema }: DataSet, knobs: Knobs): object[] {
  const source = { id: name, type: 'Source', config: { format: 'csv', path: path.basename(csv), schema } };
  const below = steps(knobs).map(({ id, type, config }, index, all) => ({
    id,
    type,
    config,
    inputs: [all[index - 1]?.id ?? name],
  }));
  return [source, ...below].map((gem, index) => ({
    ...gem,
    position: { x: (index % 4) * 272, y: Math.floor(index / 4) * 120 },
  }));
}

/** One query for a gem and all that is above it. */
export function sqlUpTo(gem: string, { name }: DataSet, knobs: Knobs): string {
  const all = steps(knobs);
  const needed = all.slice(0, all.findIndex(({ id }) => id === gem) + 1);
  return needed.reduce((query, { sql }) => sql.replace('previous', `(${query})`), `SELECT * FROM ${name}`);
}

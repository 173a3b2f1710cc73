import { frameSql, type ExplicitFrame } from '@gemline/gems';
import type { Case } from './case';

export interface Shape {
  readonly name: string;
  readonly partitionBy: readonly string[];
  /** An order without ties, so that every engine must give the same answer, and one with ties, for ranks. */
  readonly unique: readonly string[];
  readonly tied: readonly string[];
}

export const SHAPES: readonly Shape[] = [
  { name: 'small partitions', partitionBy: ['account'], unique: ['id'], tied: ['day'] },
  { name: 'string keys', partitionBy: ['city'], unique: ['product', 'id'], tied: ['product', 'day'] },
  { name: 'one partition', partitionBy: [], unique: ['id'], tied: ['day'] },
];

export const MOVING_ROWS = 10;

export function lastRows(count: number): ExplicitFrame {
  return { type: 'rows', start: { preceding: count - 1 }, end: 'currentRow' };
}

const RUNNING: ExplicitFrame = { type: 'rows', start: 'unboundedPreceding', end: 'currentRow' };

export interface Calculation {
  readonly expression: string;
  readonly frame?: ExplicitFrame;
  /** A range with an offset takes a single key. */
  readonly order?: 'tied' | 'day';
}

const CALCULATIONS = {
  row_number: { expression: 'row_number()' },
  rank: { expression: 'rank()', order: 'tied' },
  lag: { expression: 'lag(price)' },
  'running sum': { expression: 'sum(quantity)', frame: RUNNING },
  'moving average': { expression: 'avg(price)', frame: lastRows(MOVING_ROWS) },
  'moving maximum': { expression: 'max(price)', frame: lastRows(MOVING_ROWS) },
  '7-day range sum': {
    expression: 'sum(quantity)',
    order: 'day',
    frame: { type: 'range', start: { preceding: 'INTERVAL 6 DAYS' }, end: 'currentRow' },
  },
  'decimal running sum': { expression: 'sum(amount)', frame: RUNNING },
} as const satisfies Record<string, Calculation>;

export type CalculationName = keyof typeof CALCULATIONS;

export interface WindowCase<Name extends string = CalculationName> extends Case {
  readonly calculation: Name;
  readonly shape: Shape;
  /** Each ascending, with nulls first. */
  readonly orderBy: readonly string[];
}

export function windowCase<Name extends string>(
  calculation: Name,
  { expression, frame, order }: Calculation,
  shape: Shape,
): WindowCase<Name> {
  const { partitionBy } = shape;
  const orderBy = order === 'day' ? ['day'] : shape[order ?? 'unique'];
  const over = [
    partitionBy.length > 0 ? `PARTITION BY ${partitionBy.join(', ')}` : '',
    `ORDER BY ${orderBy.map((key) => `${key} NULLS FIRST`).join(', ')}`,
    frame ? frameSql(frame) : '',
  ];
  const config = {
    partitionBy,
    orderBy: orderBy.map((key) => ({ expression: key })),
    frame,
    windowUse: [{ target: 'result', expression }],
  };
  return {
    name: `${calculation}, ${shape.name}`,
    gem: { type: 'WindowFunction', inputs: ['orders'], config },
    sql: `SELECT id, ${expression} OVER (${over.join(' ')}) AS result FROM orders`,
    key: 'id',
    result: 'result',
    calculation,
    shape,
    orderBy,
  };
}

export const WINDOW_SUITE: readonly WindowCase[] = SHAPES.flatMap((shape) =>
  (Object.keys(CALCULATIONS) as CalculationName[]).map((name) => windowCase(name, CALCULATIONS[name], shape)),
);

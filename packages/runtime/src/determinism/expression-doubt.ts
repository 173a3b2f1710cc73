import {
  childrenOf,
  UnsupportedError,
  withGuardedArguments,
  type ColumnExpr,
  type Expr,
  type WindowExpr,
} from '@gemline/expr';
import type { Table } from '../columns/column';
import type { ComputeContext } from '../compute/compute-scalar';
import { mainName } from '../compute/main-name';
import { readsClock } from '../compute/reads-clock';
import { orderDependence } from '../windows/order-dependence';
import { sensitiveTies, type Ties } from './sensitive-ties';
import type { UndeterminedColumn } from './undetermined';
import { hasValueTies } from './value-ties';

export interface Doubt extends UndeterminedColumn {
  /** Set when the values are determined, and only trade places within these runs of rows. */
  readonly swappedWithin?: Ties;
}

export interface DoubtScope {
  readonly table: Table;
  readonly context: ComputeContext;
  /** Inside an Aggregate, what the rows are grouped by. */
  readonly groupBy?: readonly Expr[];
  columnDoubt(column: ColumnExpr): Doubt | undefined;
}

/** Functions of an array that give the same for any order of its elements. */
const ORDER_BLIND = new Set([
  'size',
  'array_size',
  'sort_array',
  'array_contains',
  'array_min',
  'array_max',
  'exists',
  'isnull',
  'isnotnull',
  'count',
]);

/** Functions that keep the same elements whatever the order of their arguments' elements. */
const ELEMENT_WISE = new Set(['array_distinct', 'array_except', 'array_intersect', 'array_union', 'array_remove']);

export function wholly(doubt: UndeterminedColumn | undefined): Doubt | undefined {
  return doubt && { cause: doubt.cause, elementOrderOnly: false };
}

/** The doubt about a value that may come from any of these. */
export function gravest(doubts: readonly (Doubt | undefined)[]): Doubt | undefined {
  const doubt = doubts.find((candidate) => candidate && !candidate.elementOrderOnly) ?? doubts.find(Boolean);
  return doubt && { cause: doubt.cause, elementOrderOnly: doubt.elementOrderOnly };
}

function ownDoubt(window: WindowExpr, { table, context }: DoubtScope): Doubt | undefined {
  const name = mainName(window.call);
  if (hasValueTies(window, table, context)) return { cause: 'tie order', elementOrderOnly: false };
  const dependence = orderDependence(window);
  const ties =
    dependence === 'position' || dependence === 'sequence' ? sensitiveTies(window, table, context) : undefined;
  if (!ties?.runs.length) return name === 'collect_set' ? { cause: 'row order', elementOrderOnly: true } : undefined;
  return {
    cause: window.spec.orderBy.length > 0 ? 'tie order' : 'row order',
    elementOrderOnly: name === 'collect_list' && dependence === 'sequence',
    swappedWithin: name === 'row_number' || name === 'ntile' ? ties : undefined,
  };
}

function operandsDoubt(name: string, operands: readonly Expr[], scope: DoubtScope): Doubt | undefined {
  const doubt = gravest(operands.map((operand) => expressionDoubt(operand, scope)));
  if (doubt?.elementOrderOnly && ORDER_BLIND.has(name)) return undefined;
  return ELEMENT_WISE.has(name) ? doubt : wholly(doubt);
}

function windowDoubt(window: WindowExpr, scope: DoubtScope): Doubt | undefined {
  const { call, spec } = window;
  const keys = [...spec.partitionBy, ...spec.orderBy.map(({ expr }) => expr)];
  const inherited = operandsDoubt('', keys, scope) ?? operandsDoubt(mainName(call), childrenOf(call), scope);
  try {
    return inherited ?? ownDoubt(window, scope);
  } catch (error) {
    // What was not previewed is not compared either.
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

/** Why Spark might give another value for an expression than the preview did on this table. */
export function expressionDoubt(expr: Expr, scope: DoubtScope): Doubt | undefined {
  switch (expr.kind) {
    case 'column':
      return scope.columnDoubt(expr);
    case 'window':
      return windowDoubt(expr, scope);
    case 'aggregate': {
      // A group is a partition without an order.
      const spec = { partitionBy: scope.groupBy ?? [], orderBy: [] };
      return windowDoubt({ kind: 'window', type: expr.type, call: withGuardedArguments(expr), spec }, scope);
    }
    default:
      if (readsClock(expr)) return { cause: 'the clock', elementOrderOnly: false };
      return operandsDoubt(expr.kind === 'call' ? mainName(expr) : '', childrenOf(expr), scope);
  }
}

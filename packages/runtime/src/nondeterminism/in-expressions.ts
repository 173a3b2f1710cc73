import {
  childrenOf,
  mainName,
  UnsupportedError,
  withGuardedArguments,
  type ColumnExpr,
  type Expr,
  type WindowExpr,
} from '@gemline/expr/internal';
import { readsClock } from '../cache/content-key';
import type { Table } from '../columns';
import type { ComputeContext } from '../compute/compute-scalar';
import { orderDependence } from '../windows/order-dependence';
import type { UndeterminedColumn } from './nondeterminism';
import { sensitiveTies, type Ties } from './sensitive-ties';
import { hasValueTies } from './value-ties';

export interface ColumnNondeterminism extends UndeterminedColumn {
  /** Set when the values are determined, and only trade places within these runs of rows. */
  readonly swappedWithin?: Ties;
}

export interface ExpressionScope {
  readonly table: Table;
  readonly context: ComputeContext;
  /** Inside an Aggregate, what the rows are grouped by. */
  readonly groupBy?: readonly Expr[];
  ofColumn(column: ColumnExpr): ColumnNondeterminism | undefined;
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

export function wholly(finding: UndeterminedColumn | undefined): ColumnNondeterminism | undefined {
  return finding && { cause: finding.cause, elementOrderOnly: false };
}

/** What is undetermined in a value that may come from any of these. */
export function mostUndetermined(
  findings: readonly (ColumnNondeterminism | undefined)[],
): ColumnNondeterminism | undefined {
  const finding = findings.find((candidate) => candidate && !candidate.elementOrderOnly) ?? findings.find(Boolean);
  return finding && { cause: finding.cause, elementOrderOnly: finding.elementOrderOnly };
}

function inWindowCall(window: WindowExpr, { table, context }: ExpressionScope): ColumnNondeterminism | undefined {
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

function inOperands(name: string, operands: readonly Expr[], scope: ExpressionScope): ColumnNondeterminism | undefined {
  const finding = mostUndetermined(operands.map((operand) => inExpression(operand, scope)));
  if (finding?.elementOrderOnly && ORDER_BLIND.has(name)) return undefined;
  return ELEMENT_WISE.has(name) ? finding : wholly(finding);
}

function inWindow(window: WindowExpr, scope: ExpressionScope): ColumnNondeterminism | undefined {
  const { call, spec } = window;
  const keys = [...spec.partitionBy, ...spec.orderBy.map(({ expr }) => expr)];
  const inherited = inOperands('', keys, scope) ?? inOperands(mainName(call), childrenOf(call), scope);
  try {
    return inherited ?? inWindowCall(window, scope);
  } catch (error) {
    // What was not previewed is not compared either.
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

/** Why Spark might give another value for an expression than the preview did on this table. */
export function inExpression(expr: Expr, scope: ExpressionScope): ColumnNondeterminism | undefined {
  switch (expr.kind) {
    case 'column':
      return scope.ofColumn(expr);
    case 'window':
      return inWindow(expr, scope);
    case 'aggregate': {
      // A group is a partition without an order.
      const spec = { partitionBy: scope.groupBy ?? [], orderBy: [] };
      return inWindow({ kind: 'window', type: expr.type, call: withGuardedArguments(expr), spec }, scope);
    }
    default:
      if (readsClock(expr)) return { cause: 'the clock', elementOrderOnly: false };
      return inOperands(expr.kind === 'call' ? mainName(expr) : '', childrenOf(expr), scope);
  }
}

import {
  AnalysisError,
  callAst,
  childrenOf,
  isGroupingCall,
  mapChildren,
  placedAt,
  quoteName,
  resolveGrouping,
  sameName,
  type Ast,
  type Expr,
  type Span,
} from '@gemline/expr/internal';
import { columnsIn, computed, contains, labelOf, meaningOf, replaceIn, type Computed } from '../relations/columns';
import { grouped, type Relation } from '../relations/relation';
import { isSubquery } from '../relations/subquery';
import { SubqueryJoiner } from '../rewrite/subqueries';
import { invalidQuery } from '../syntax/problems';
import type { SelectAst } from '../syntax/query-ast';
import { bindExpression, type Clause } from './bind-expression';
import { helperName } from './column-names';
import type { Environment } from './environment';
import { findColumn, type From } from './names';
import { outputAt, type Output } from './select-list';

export interface GroupKeys {
  readonly keys: readonly Expr[];
  readonly sets?: readonly (readonly number[])[];
}

export function hasAggregate(expr: Expr): boolean {
  return contains(expr, ({ kind }) => kind === 'aggregate');
}

function readsOutsideAggregates(expr: Expr): boolean {
  return expr.kind === 'column' || (expr.kind !== 'aggregate' && childrenOf(expr).some(readsOutsideAggregates));
}

/** Whether a list of keys is the word ALL, and not a column of that name. */
export function isAll([first, second]: readonly Ast[], from: From): boolean {
  return !second && first?.kind === 'name' && sameName(first.name, 'all') && !findColumn(from, [], 'all', first.span);
}

function checkKey(expr: Expr, span: Span): Expr {
  if (!contains(expr, ({ kind }) => kind === 'aggregate' || kind === 'window')) return expr;
  throw invalidQuery('GROUP BY cannot take an aggregate or a window function.', span);
}

export function bindGroupBy(
  { groupBy, items, span }: SelectAst,
  outputs: readonly Output[],
  from: From,
  environment: Environment,
): GroupKeys {
  if (!groupBy) return { keys: [] };
  if (isAll(groupBy.keys, from) && !groupBy.sets) {
    const keys = outputs.filter(({ expr }) => !hasAggregate(expr)).map(({ expr }) => checkKey(expr, span));
    if (keys.length === 0 && outputs.some(({ expr }) => readsOutsideAggregates(expr)))
      throw invalidQuery('GROUP BY ALL finds no key here. List the keys.', span);
    return { keys: [...new Map(keys.map((key) => [meaningOf(key), key])).values()] };
  }
  const clause: Clause = {
    name: 'GROUP BY',
    from,
    lookUp: (name, inFrom) => inFrom() ?? outputs.find((output) => sameName(output.name, name))?.expr,
  };
  const keys = new Map<string, Expr>();
  const positions = new Map<Ast, number>();
  for (const ast of groupBy.keys) {
    const output = outputAt(ast, outputs);
    if (output && items.some(({ value }) => value.kind === 'star'))
      throw invalidQuery('GROUP BY takes no position beside a star.', ast.span);
    const key = checkKey(output?.expr ?? bindExpression(ast, clause, environment), ast.span);
    const meaning = meaningOf(key);
    if (!keys.has(meaning)) keys.set(meaning, key);
    positions.set(ast, [...keys.keys()].indexOf(meaning));
  }
  const positionOf = (ast: Ast): number => {
    // Only in `GROUP BY a, b GROUPING SETS (a)` are the sets written apart from the keys.
    const written = (): Expr => outputAt(ast, outputs)?.expr ?? bindExpression(ast, clause, environment);
    const position = positions.get(ast) ?? [...keys.keys()].indexOf(meaningOf(written()));
    if (position < 0) throw invalidQuery('A grouping set takes only keys that stand before GROUPING SETS.', ast.span);
    return position;
  };
  return { keys: [...keys.values()], sets: groupBy.sets?.map((set) => [...new Set(set.map(positionOf))]) };
}

/** Collects the aggregates of a SELECT, and gives its expressions over the grouped rows. */
export class Grouping {
  private readonly joiner: SubqueryJoiner;
  private readonly keys: ReadonlyMap<string, Computed>;
  private readonly aggregates = new Map<string, Computed>();
  private readonly own: ReadonlySet<string>;

  /** `labels` are the SELECT's names, by the meaning of their expressions. */
  constructor(
    from: From,
    private readonly groupKeys: GroupKeys,
    private readonly labels: ReadonlyMap<string, string>,
  ) {
    this.joiner = new SubqueryJoiner(from.relation);
    this.own = new Set(from.names.map(({ column }) => column.name));
    this.keys = new Map(groupKeys.keys.map((key) => [meaningOf(key), this.output(key)]));
  }

  /** Read it only after every expression has been through `over`. */
  get relation(): Relation {
    return {
      ...grouped(this.joiner.relation, [...this.keys.values()], [...this.aggregates.values()]),
      sets: this.groupKeys.sets,
    };
  }

  over = (expr: Expr): Expr => replaceIn(expr, (node) => this.replacement(node, node === expr));

  private output(expr: Expr): Computed {
    const resolved = expr.kind === 'aggregate' ? mapChildren(expr, this.joiner.resolve) : this.joiner.resolve(expr);
    return computed(this.labels.get(meaningOf(expr)) ?? helperName(expr), resolved);
  }

  private replacement(node: Expr, isWhole: boolean): Expr | undefined {
    // A constant key must not take the place of a constant argument.
    const mayBeKey = isWhole || columnsIn(node).length > 0 || contains(node, isSubquery);
    const key = mayBeKey ? this.keys.get(meaningOf(node)) : undefined;
    if (key) return { ...key.column, span: node.span };
    if (node.kind === 'aggregate') {
      const call = isGroupingCall(node) ? this.checked(node) : node;
      const output = this.aggregates.get(meaningOf(call)) ?? this.output(call);
      this.aggregates.set(meaningOf(call), output);
      return { ...output.column, span: node.span };
    }
    if (node.kind !== 'column' || !this.own.has(node.name)) return undefined;
    const name = quoteName(labelOf(node));
    const message = `${name} has many values in a group. Group by it, or put it in an aggregate such as max(${name}).`;
    throw new AnalysisError('ungrouped-column', message, node.span);
  }

  private checked({ name, args, span = { start: 0, end: 0 } }: Extract<Expr, { kind: 'aggregate' }>): Expr {
    const { keys, sets } = this.groupKeys;
    if (!sets) throw invalidQuery(`${name} needs ROLLUP, CUBE or GROUPING SETS.`, span);
    const asKeys = args.map((argument) => keys.find((key) => meaningOf(key) === meaningOf(argument)) ?? argument);
    return placedAt(
      () => span,
      () => resolveGrouping(callAst(name, [], span), asKeys, keys),
    );
  }
}

import {
  BOOLEAN,
  canCast,
  isOrderable,
  requireCondition,
  sameName,
  typeName,
  type Expr,
  type OrderKeyAst,
  type SortKey,
} from '@gemline/expr/internal';
import {
  columnsIn,
  computed,
  contains,
  isVolatile,
  labelOf,
  meaningOf,
  replaceIn,
  type Computed,
} from '../relations/columns';
import { extended, grouped, type Query, type Relation } from '../relations/relation';
import { isSubquery, SUBQUERY } from '../relations/subquery';
import { SubqueryJoiner, whereHolds } from '../rewrite/subqueries';
import { invalidQuery, overLimit, SQL_LIMITS } from '../syntax/problems';
import type { SelectAst } from '../syntax/query-ast';
import { bindExpression, type Clause } from './bind-expression';
import { bindFrom } from './bind-from';
import { oneRow } from './constants';
import type { Environment } from './environment';
import { bindGroupBy, Grouping, hasAggregate, isAll } from './grouping';
import { ambiguous, type From } from './names';
import { bindSelectList, findOutput, inlined, outputAt, type Output } from './select-list';
import { Windows } from './windows';

/** The clauses of a SELECT that come after WHERE, with their names resolved. */
interface Clauses {
  readonly outputs: readonly { readonly name: string; readonly expr: Expr }[];
  readonly having?: Expr;
  readonly qualify?: Expr;
  readonly orderBy: readonly SortKey[];
}

const hasWindow = (expr: Expr): boolean => contains(expr, ({ kind }) => kind === 'window');

/** Aliases come before the columns of FROM, except inside an aggregate and where two have one name. */
function bindOrderBy(
  keys: readonly OrderKeyAst[],
  outputs: readonly Output[],
  base: Clause,
  environment: Environment,
): SortKey[] {
  const clause: Clause = {
    ...base,
    name: 'ORDER BY',
    lookUp: (name, inFrom, span, enclosing) => {
      const meanings = new Set(
        outputs.filter((output) => sameName(output.name, name)).map(({ expr }) => meaningOf(expr)),
      );
      if (enclosing === 'aggregate') return inFrom();
      return (meanings.size > 1 && inFrom()) || (findOutput(outputs, name, span)?.expr ?? inFrom());
    },
  };
  const sortsByAll =
    isAll(
      keys.map(({ value }) => value),
      base.from,
    ) && !findOutput(outputs, 'all', keys[0].value.span);
  return keys.flatMap(({ value, direction, nulls = direction === 'asc' ? 'first' : 'last' }) => {
    const exprs = sortsByAll
      ? outputs.map(({ expr }) => expr)
      : [outputAt(value, outputs)?.expr ?? bindExpression(value, clause, environment)];
    const isWritten = (node: Expr): boolean =>
      !outputs.some(({ expr }) => contains(expr, (part) => meaningOf(part) === meaningOf(node)));
    if (
      exprs.some((expr) =>
        contains(expr, (node) => isSubquery(node) && node[SUBQUERY].parameters.length > 0 && isWritten(node)),
      )
    )
      throw invalidQuery(
        'Spark takes no correlated subquery in ORDER BY. Select it, and sort by its alias.',
        value.span,
      );
    const odd = exprs.find(({ type }) => !isOrderable(type));
    if (odd) throw invalidQuery(`Spark cannot sort by ${typeName(odd.type)}.`, value.span);
    return exprs.map((expr) => ({ expr, direction, nulls }));
  });
}

/** In HAVING, a column of FROM comes before an alias, unless grouping has taken it away. */
function havingClause(base: Clause, outputs: readonly Output[], keys: readonly Expr[]): Clause {
  return {
    ...base,
    name: 'HAVING',
    windows: undefined,
    lookUp: (name, inFrom, span, enclosing) => {
      if (enclosing === 'aggregate') return inFrom();
      const named = outputs.filter((output) => !output.isAliased && sameName(output.name, name));
      if (named.length === 1 && named[0].expr.kind === 'column') return named[0].expr;
      const column = inFrom();
      if (column && keys.some((key) => meaningOf(key) === meaningOf(column))) return column;
      const output = findOutput(outputs, name, span);
      return output ? inlined(output, span) : column;
    },
  };
}

/**
 * In QUALIFY an alias comes first, except inside a window function. Spark cannot tell it from a column of its name that
 * a selected window function reads.
 */
function qualifyClause(base: Clause, outputs: readonly Output[], isGrouped: boolean): Clause {
  const read = isGrouped ? [] : outputs.filter(({ expr }) => hasWindow(expr)).flatMap(({ expr }) => columnsIn(expr));
  return {
    ...base,
    name: 'QUALIFY',
    lookUp: (name, inFrom, span, enclosing) => {
      const isOfFrom = enclosing === 'aggregate' || (enclosing === 'window' && inFrom());
      const output = isOfFrom ? undefined : findOutput(outputs, name, span);
      if (!output) return inFrom();
      if (output.expr.kind !== 'column' && read.some((column) => sameName(labelOf(column), name)))
        throw ambiguous(name, span);
      return inlined(output, span);
    },
  };
}

/** Spark casts the condition of HAVING. */
function asBoolean(expr: Expr): Expr {
  const isCast = expr.type.kind !== 'boolean' && canCast(expr.type, BOOLEAN);
  return isCast ? { kind: 'cast', mode: 'cast', operand: expr, type: BOOLEAN } : requireCondition(expr);
}

function overGroups({ outputs, having, qualify, orderBy }: Clauses, { over }: Grouping): Clauses {
  return {
    outputs: outputs.map(({ name, expr }) => ({ name, expr: over(expr) })),
    having: having && over(having),
    qualify: qualify && over(qualify),
    orderBy: orderBy.map((key) => ({ ...key, expr: over(key.expr) })),
  };
}

/** Below a window function, Spark lets ORDER BY read no column that the grouping took away, not even in an aggregate. */
function checkOrderAfterWindows({ outputs, orderBy }: Clauses, keys: readonly Expr[]): void {
  if (!outputs.some(({ expr }) => hasWindow(expr))) return;
  const kept = new Set(keys.map(meaningOf));
  for (const { expr } of orderBy) {
    const written = replaceIn(expr, (node) =>
      outputs.some((output) => output.expr === node) ? { kind: 'literal', type: node.type, value: null } : undefined,
    );
    const lost = columnsIn(written).find((column) => !kept.has(meaningOf(column)));
    if (lost)
      throw invalidQuery(
        `Beside a window function, ORDER BY cannot read ${labelOf(lost)}. Sort by an alias.`,
        lost.span,
      );
  }
}

/** From the grouped rows on: windows, QUALIFY, the columns, DISTINCT and the order. */
function finish(input: Relation, { outputs, qualify, orderBy }: Clauses, isDistinct: boolean): Query {
  const joiner = new SubqueryJoiner(input);
  const windows = new Windows();
  const overRows = (expr: Expr, label?: string): Expr => windows.extract(joiner.resolve(expr), label);
  let columns: readonly Computed[] = outputs.map(({ name, expr }) => computed(name, overRows(expr, name)));
  const condition = qualify && overRows(qualify);
  joiner.relation = windows.below(joiner.relation);
  if (condition) joiner.relation = whereHolds(joiner.relation, condition);
  joiner.relation = extended(joiner.relation, columns);
  if (isDistinct) {
    columns = columns.map(({ column }) => computed(labelOf(column), column));
    joiner.relation = grouped(joiner.relation, columns);
  }

  const results = columns.map(({ column }) => column);
  const outputOf = (node: Expr): Expr | undefined => {
    const index = outputs.findIndex(
      ({ expr }) =>
        expr === node || (!isVolatile(node) && node.kind !== 'literal' && meaningOf(expr) === meaningOf(node)),
    );
    return index < 0 ? undefined : { ...results[index], span: node.span };
  };
  const sorted = orderBy.map((key) => ({ ...key, expr: replaceIn(key.expr, outputOf) }));
  const other = sorted
    .flatMap(({ expr }) => columnsIn(expr))
    .find(({ name }) => !results.some((result) => result.name === name));
  if (other && isDistinct)
    throw invalidQuery(`After DISTINCT, ORDER BY cannot read ${labelOf(other)}, which is not selected.`, other.span);
  const keys = sorted.map((key) => ({ ...key, expr: overRows(key.expr) }));
  const relation = windows.below(joiner.relation);
  if (keys.length === 0) return { relation, columns: results };
  const isOnOutputs =
    !other && keys.every(({ expr }) => expr.kind === 'column' && results.some(({ name }) => name === expr.name));
  return {
    relation: {
      kind: 'sort',
      input: isOnOutputs ? { kind: 'named', input: relation, columns: results } : relation,
      keys,
    },
    columns: results,
  };
}

/** `given` takes the place of the FROM clause. */
export function bindSelect(
  select: SelectAst,
  orderKeys: readonly OrderKeyAst[],
  environment: Environment,
  given?: From,
): Query {
  if (++environment.work.selects > SQL_LIMITS.parts * 2)
    throw overLimit('A statement with its CTEs written out', SQL_LIMITS.parts * 2, 'SELECTs', select.span);
  let source = given ?? (select.from ? bindFrom(select.from, environment) : oneRow());
  if (select.where) {
    const condition = requireCondition(bindExpression(select.where, { name: 'WHERE', from: source }, environment));
    source = { ...source, relation: whereHolds(source.relation, condition) };
  }
  const { outputs, from } = bindSelectList(select, source, environment);
  const groupKeys = bindGroupBy(select, outputs, from, environment);
  const isGrouped = !!(select.groupBy || select.having) || outputs.some(({ expr }) => hasAggregate(expr));
  const base: Clause = { name: '', from, allowsAggregates: isGrouped, windows: select.windows };
  const clauses: Clauses = {
    outputs,
    having:
      select.having &&
      asBoolean(bindExpression(select.having, havingClause(base, outputs, groupKeys.keys), environment)),
    qualify:
      select.qualify &&
      requireCondition(bindExpression(select.qualify, qualifyClause(base, outputs, isGrouped), environment)),
    orderBy: orderKeys.length > 0 ? bindOrderBy(orderKeys, outputs, base, environment) : [],
  };
  if (clauses.having && hasWindow(clauses.having))
    throw invalidQuery('A window function cannot stand in HAVING.', select.having?.span);
  if (clauses.qualify && ![clauses.qualify, ...outputs.map(({ expr }) => expr)].some(hasWindow))
    throw invalidQuery('QUALIFY needs a window function, in it or in the SELECT.', select.qualify?.span);
  if (!isGrouped) return finish(from.relation, clauses, select.isDistinct);

  checkOrderAfterWindows(clauses, groupKeys.keys);
  const labels = new Map(outputs.toReversed().map(({ name, expr }) => [meaningOf(expr), name]));
  const grouping = new Grouping(from, groupKeys, labels);
  const after = overGroups(clauses, grouping);
  return finish(
    after.having ? whereHolds(grouping.relation, after.having) : grouping.relation,
    after,
    select.isDistinct,
  );
}

// Turns each subquery into joins.
import { BIGINT, BOOLEAN, isOrderable, mapChildren, sameType, type Expr } from '@gemline/expr/internal';
import { aggregateCall, ROW_COUNT, withEmptyResult } from '../relations/aggregates';
import {
  byName,
  columnsIn,
  computed,
  contains,
  labelOf,
  literal,
  meaningOf,
  readsAny,
  replaceIn,
  standingAlone,
  substitute,
  test,
  type Column,
  type Computed,
} from '../relations/columns';
import { equalityOf, termsOf } from '../relations/conditions';
import { extended, filtered, grouped, joined, type Relation } from '../relations/relation';
import { isSubquery, SUBQUERY, type Subquery, type SubqueryExpr } from '../relations/subquery';
import { outputNames } from '../relations/walk';
import { Domain, sameValues } from './domain';
import { pullUp, type Pulled } from './pull-up';

/** The outer rows with more columns, and the subquery's value over them. */
interface Applied {
  readonly relation: Relation;
  readonly value: Expr;
}

/** A subquery with the outer query's value for each of its parameters. */
interface Call extends Subquery {
  readonly values: readonly Expr[];
  readonly names: ReadonlySet<string>;
  /** `expr` with the values in place of the parameters. */
  inOuter(expr: Expr): Expr;
}

export function callOf(subquery: Subquery, values: readonly Expr[]): Call {
  const bindings = new Map(subquery.parameters.map(({ name }, index) => [name, values[index]]));
  return { ...subquery, values, names: new Set(bindings.keys()), inOuter: (expr) => substitute(expr, bindings) };
}

function callIn(expr: SubqueryExpr): Call {
  return callOf(expr[SUBQUERY], expr.args.slice(0, expr[SUBQUERY].parameters.length));
}

/** What a join with the subquery needs: both sides, and the conditions that tie them. */
export function joinable(outer: Relation, call: Call): Pulled & { readonly outer: Relation } {
  const pulled = pullUp(call.relation, call.names);
  if (pulled) return { outer, relation: pulled.relation, terms: pulled.terms.map(call.inOuter) };
  const domain = new Domain(outer, call.parameters, call.values);
  const { relation, keys } = domain.push(call.relation);
  return { outer: domain.outer, relation, terms: sameValues(call.values, keys) };
}

/** The inner sides of the terms as keys, and the terms over those keys. Undefined unless each is an equality. */
function asKeys(
  terms: readonly Expr[],
  outer: Relation,
  inner: Relation,
): { keys: Computed[]; terms: Expr[] } | undefined {
  const sides = [outputNames(outer), outputNames(inner)] as const;
  const equalities = terms.flatMap((term) => equalityOf(term, ...sides) ?? []);
  if (equalities.length < terms.length) return undefined;
  const keys = equalities.map(({ right }) =>
    computed(right.kind === 'column' ? labelOf(right) : 'key', standingAlone(right)),
  );
  return { keys, terms: equalities.map(({ left, operator }, index) => test(operator, left, keys[index].column)) };
}

/** For NOT IN, a comparison that is null counts as a match. */
function comparisons(expr: SubqueryExpr, isNegated: boolean): Expr[] {
  const { parameters, columns } = expr[SUBQUERY];
  return expr.args.slice(parameters.length).map((value, index) => {
    const column: Expr = { kind: 'cast', mode: 'implicit', operand: columns[index], type: value.type };
    const equal = test('=', value, sameType(columns[index].type, value.type) ? columns[index] : column);
    return isNegated ? test('or', equal, test('isnull', equal)) : equal;
  });
}

/** Whether each outer row has a partner. As in Spark, IN with a subquery is never null. */
function applyMark(outer: Relation, expr: SubqueryExpr, isNegated: boolean): Applied {
  const direct = joinable(outer, callIn(expr));
  const terms = [...direct.terms, ...comparisons(expr, isNegated)];
  const matches = computed('matches', ROW_COUNT);
  const value = test('>', withEmptyResult(ROW_COUNT, matches.column), literal(BIGINT, 0n));
  const keyed = asKeys(terms, direct.outer, direct.relation);
  if (keyed) {
    const type = terms.length === 0 ? 'inner' : 'left';
    return {
      relation: joined(type, direct.outer, grouped(direct.relation, keyed.keys, [matches]), keyed.terms),
      value,
    };
  }
  const outerNames = outputNames(direct.outer);
  const innerNames = outputNames(direct.relation);
  const read = [...new Map(terms.flatMap(columnsIn).map((column) => [column.name, column])).values()].filter(
    ({ name }) => outerNames.has(name) || !innerNames.has(name),
  );
  if (read.length === 0)
    return { relation: joined('inner', direct.outer, grouped(filtered(direct.relation, terms), [], [matches])), value };
  const domain = new Domain(direct.outer, read, read);
  const { relation: rows, keys } = domain.rows();
  const found = computed('has_match', literal(BOOLEAN, true));
  const matched = extended(
    joined(
      'semi',
      rows,
      direct.relation,
      terms.map((term) => domain.bound(term, keys)),
    ),
    [found],
  );
  return {
    relation: joined('left', domain.outer, matched, sameValues(read, keys)),
    value: test('isnotnull', found.column),
  };
}

/** A query of one row, as an aggregate without keys and an expression over its results. */
interface Summary {
  readonly input: Relation;
  readonly aggregates: readonly Computed[];
  readonly value: Expr;
}

function asSummary(relation: Relation, value: Expr): Summary | undefined {
  if (relation.kind === 'extend') return asSummary(relation.input, substitute(value, byName(relation.outputs)));
  if (relation.kind === 'named' || relation.kind === 'sort') return asSummary(relation.input, value);
  const isWhole = relation.kind === 'aggregate' && relation.keys.length === 0 && !relation.sets && !relation.pivot;
  return isWhole ? { input: relation.input, aggregates: relation.aggregates, value } : undefined;
}

function applySummary(outer: Relation, call: Call, { input, aggregates, value }: Summary): Applied {
  const pulled = aggregates.some(({ expr }) => readsAny(expr, call.names)) ? undefined : pullUp(input, call.names);
  if (pulled?.terms.length === 0)
    return { relation: joined('inner', outer, grouped(pulled.relation, [], aggregates)), value: call.inOuter(value) };
  const results = new Map(aggregates.map(({ column, expr }) => [column.name, withEmptyResult(expr, column)]));
  const result = call.inOuter(substitute(value, results));
  const keyed = pulled && asKeys(pulled.terms.map(call.inOuter), outer, pulled.relation);
  if (pulled && keyed)
    return {
      relation: joined('left', outer, grouped(pulled.relation, keyed.keys, aggregates), keyed.terms),
      value: result,
    };
  const domain = new Domain(outer, call.parameters, call.values);
  const { relation, keys } = domain.push(input);
  const groups = keys.map((key) => computed(labelOf(key), key));
  const perValue = aggregates.map(({ column, expr }) => ({ column, expr: domain.bound(expr, keys) }));
  const terms = sameValues(
    call.values,
    groups.map(({ column }) => column),
  );
  return { relation: joined('left', domain.outer, grouped(relation, groups, perValue), terms), value: result };
}

function hasAtMostOneRow(relation: Relation): boolean {
  if (relation.kind === 'limit') return (relation.count ?? Infinity) <= 1;
  if (relation.kind === 'values') return relation.rows.length <= 1;
  if (relation.kind === 'aggregate') return relation.keys.length === 0 && !relation.sets;
  return (
    ['extend', 'filter', 'named', 'sort', 'window'].includes(relation.kind) &&
    'input' in relation &&
    hasAtMostOneRow(relation.input)
  );
}

function applyScalar(outer: Relation, call: Call): Applied {
  const [column]: readonly Column[] = call.columns;
  const summary = asSummary(call.relation, column);
  if (summary) return applySummary(outer, call, summary);
  const only = computed(
    labelOf(column),
    aggregateCall(isOrderable(column.type) ? 'max' : 'first', [column], column.type),
  );
  const rows = computed('rows_of_subquery', ROW_COUNT);
  const applied = applySummary(outer, call, { input: call.relation, aggregates: [only, rows], value: only.column });
  if (hasAtMostOneRow(call.relation)) return applied;
  const { relation } = applied;
  const one = literal(BIGINT, 1n);
  if (relation.kind === 'join' && call.parameters.length === 0) {
    const right: Relation = { kind: 'check', input: relation.right, condition: test('<=', rows.column, one) };
    return { ...applied, relation: { ...relation, right } };
  }
  const condition = test('<=', withEmptyResult(ROW_COUNT, rows.column), one);
  return { ...applied, relation: { kind: 'check', input: relation, condition } };
}

/** Spark moves NOT inwards before it rewrites subqueries, which decides whether an IN under it minds nulls. */
function withNotMovedIn(expr: Expr): Expr {
  const operand = expr.kind === 'call' && expr.name === 'not' ? expr.args[0] : undefined;
  if (operand?.kind === 'call' && contains(operand, isSubquery)) {
    if (operand.name === 'not') return withNotMovedIn(operand.args[0]);
    const dual = { and: 'or', or: 'and' }[operand.name];
    if (dual) return test(dual, ...operand.args.map((part) => withNotMovedIn(test('not', part))));
  }
  return mapChildren(expr, withNotMovedIn);
}

function splitNot(expr: Expr): [operand: Expr, isNegated: boolean] {
  return expr.kind === 'call' && expr.name === 'not' ? [expr.args[0], true] : [expr, false];
}

/** Joins each subquery of some expressions to a relation, once. */
export class SubqueryJoiner {
  private readonly values = new Map<string, Expr>();

  constructor(public relation: Relation) {}

  /** The expression over `relation`, which has grown by what it needs. */
  resolve = (expr: Expr): Expr => (contains(expr, isSubquery) ? this.visit(withNotMovedIn(expr)) : expr);

  private visit = (expr: Expr): Expr => {
    const [operand, isNegated] = splitNot(expr);
    if (!isSubquery(operand)) return mapChildren(expr, this.visit);
    const meaning = meaningOf(expr);
    let value = this.values.get(meaning);
    if (!value) {
      const subquery = mapChildren(operand, this.visit) as SubqueryExpr;
      const isScalar = subquery[SUBQUERY].form === 'scalar';
      const applied = isScalar
        ? applyScalar(this.relation, callIn(subquery))
        : applyMark(this.relation, subquery, isNegated);
      this.relation = applied.relation;
      value = isNegated ? test('not', applied.value) : applied.value;
      this.values.set(meaning, value);
    }
    return value;
  };
}

/** The rows that meet a condition. EXISTS and IN among its terms become semi and anti joins. */
export function whereHolds(input: Relation, condition: Expr): Relation {
  if (!contains(condition, isSubquery)) return filtered(input, termsOf(condition));
  const terms = termsOf(withNotMovedIn(condition));
  const joiner = new SubqueryJoiner(
    filtered(
      input,
      terms.filter((term) => !contains(term, isSubquery)),
    ),
  );
  for (const term of terms.filter((candidate) => contains(candidate, isSubquery))) {
    const [operand, isNegated] = splitNot(term);
    if (isSubquery(operand) && operand[SUBQUERY].form !== 'scalar') {
      const subquery = mapChildren(operand, joiner.resolve) as SubqueryExpr;
      const { outer, relation, terms: ties } = joinable(joiner.relation, callIn(subquery));
      joiner.relation = joined(isNegated ? 'anti' : 'semi', outer, relation, [
        ...comparisons(subquery, isNegated),
        ...ties,
      ]);
    } else {
      const resolved = joiner.resolve(term);
      joiner.relation = filtered(joiner.relation, [resolved]);
    }
  }
  return joiner.relation;
}

/** Changes each subquery, together with a NOT right above it. */
export function mapSubqueries(expr: Expr, change: (subquery: Expr) => Expr): Expr {
  return replaceIn(withNotMovedIn(expr), (node) => (isSubquery(splitNot(node)[0]) ? change(node) : undefined));
}

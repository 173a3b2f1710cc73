// Expressions are resolved and typed by expr's resolver. This file gives it what only a query has: tables' names,
// aliases, subqueries, named windows, and aggregates under windows.
import {
  BIGINT,
  BOOLEAN,
  castTo,
  columnsOf,
  findFunction,
  isGroupingName,
  isSparkAggregate,
  placedAt,
  resolveNode,
  sameName,
  STRING,
  TINYINT,
  buildCall,
  type Ast,
  type AstOf,
  type CallAst,
  type DataType,
  type Expr,
  type OverAst,
  type Resolver,
  type Scope,
  type Span,
} from '@gemline/expr/internal';
import { aggregateCall } from '../relations/aggregates';
import { columnsIn, contains, newColumn } from '../relations/columns';
import { SUBQUERY, type Subquery, type SubqueryExpr } from '../relations/subquery';
import { outerColumns } from '../relations/walk';
import { invalidQuery } from '../syntax/problems';
import { isSubqueryAst, type NamedOverAst, type QueryAst, type SubqueryAst } from '../syntax/query-ast';
import { bindQuery } from './bind-query';
import { helperName } from './column-names';
import type { Environment } from './environment';
import { findColumn, isQualifiedBy, learnColumn, unknownColumn, visible, type From } from './names';
import { expandStar, pathOf } from './stars';

/** The clause that an expression stands in. */
export interface Clause {
  /** For messages, such as "WHERE". */
  readonly name: string;
  readonly from: From;
  readonly allowsAggregates?: boolean;
  /** Only where window functions are allowed. */
  readonly windows?: ReadonlyMap<string, OverAst>;
  /** For a clause that knows the SELECT's aliases too. `inFrom` looks the name up in FROM. */
  lookUp?(name: string, inFrom: () => Expr | undefined, span: Span, enclosing: Resolver['enclosing']): Expr | undefined;
}

/** An argument that a star gave. */
type BoundAst = AstOf<'name'> & { readonly value?: Expr };

const WITHOUT_BRACKETS = /^(?:current_(?:date|time|timestamp|user)|session_user)$/i;
const COMPARING = ['=', '!=', '<', '<=', '>', '>=', '<=>', 'between', 'in', '+', '-', '*', '/', '%'];

function isVariable(name: string, scope: Scope | undefined): boolean {
  return (
    !!scope?.isLambda &&
    (columnsOf(scope).some((variable) => sameName(variable.name, name)) || isVariable(name, scope.parent))
  );
}

function isAggregate({ name, over }: CallAst): boolean {
  const definition = findFunction(name);
  return !over && (definition ? definition.kind === 'aggregate' : isSparkAggregate(name));
}

function bindSubquery(query: QueryAst, form: Subquery['form'], outer: From, environment: Environment): Subquery {
  const bound = bindQuery(query, { ...environment, outer });
  return { ...bound, form, parameters: outerColumns(bound.relation) };
}

class ExpressionBinder {
  constructor(
    private readonly clause: Clause,
    private readonly environment: Environment,
  ) {}

  /** Undefined for what the resolver can do alone. */
  bind(ast: Ast, resolver: Resolver): Expr | undefined {
    if (ast.kind === 'parameter') this.environment.catalog.declareParameter?.(ast.name, STRING);
    if (ast.kind === 'name') return (ast as BoundAst).value ?? this.name(ast, resolver);
    if (ast.kind === 'member') return this.qualifiedName(ast, resolver);
    if (isSubqueryAst(ast)) return this.subquery(ast, resolver);
    return ast.kind === 'call' ? this.call(ast, resolver) : undefined;
  }

  private name({ name, span }: AstOf<'name'>, resolver: Resolver): Expr | undefined {
    if (isVariable(name, resolver.scope)) return undefined;
    const { from, lookUp } = this.clause;
    const { outer } = this.environment;
    const inFrom = (): Expr | undefined => findColumn(from, [], name, span);
    const own = lookUp ? lookUp(name, inFrom, span, resolver.enclosing) : inFrom();
    if (own || WITHOUT_BRACKETS.test(name)) return own;
    if (sameName(name, 'grouping__id')) return aggregateCall('grouping_id', [], BIGINT);
    learnColumn(from, [], name, span);
    const column = outer && findColumn(outer, [], name, span);
    if (column) return column;
    if (outer) learnColumn(outer, [], name, span);
    throw unknownColumn([name], visible(from), span);
  }

  private qualifiedName({ operand, name, span }: AstOf<'member'>, { scope }: Resolver): Expr | undefined {
    const path = pathOf(operand);
    if (!path || isVariable(path[0], scope)) return undefined;
    const froms = [this.clause.from, this.environment.outer].filter((from) => from !== undefined);
    for (const from of froms) {
      const column = findColumn(from, path, name, span);
      if (column) return column;
      learnColumn(from, path, name, span);
    }
    const names = froms.flatMap((from) => from.names);
    const ofTable = names.filter((named) => isQualifiedBy(named, path));
    if (ofTable.length === 0 || names.some((named) => sameName(named.name, path[0]))) return undefined;
    throw unknownColumn([...path, name], ofTable, span);
  }

  private subquery({ form, query, args, spelling, span }: SubqueryAst, resolver: Resolver): SubqueryExpr {
    const subquery = bindSubquery(query, form, this.clause.from, this.environment);
    const { columns, parameters } = subquery;
    const written = args.flatMap((value) => (value.kind === 'call' && value.name === 'struct' ? value.args : value));
    const wanted = form === 'in' ? written.length : 1;
    if (form !== 'exists' && columns.length !== wanted)
      throw invalidQuery(`This subquery gives ${columns.length} columns, and must give ${wanted}.`, span);
    const sought = written.map((value, index) => {
      const operand = resolver.resolve(value.kind === 'alias' ? value.operand : value);
      const equality = buildCall('=', [operand, columns[index]], resolver.scope.semantics);
      return equality.kind === 'call' ? castTo(operand, equality.args[0].type) : operand;
    });
    const values = parameters.map((parameter) => this.environment.outerAggregates.get(parameter.name) ?? parameter);
    if (!this.clause.allowsAggregates && values.some(({ kind }) => kind === 'aggregate'))
      throw invalidQuery(`An aggregate cannot stand in ${this.clause.name}.`, span);
    const type = form === 'scalar' ? columns[0].type : BOOLEAN;
    return {
      kind: 'opaque',
      name: '(subquery)',
      reason: spelling,
      args: [...values, ...sought],
      type,
      span,
      [SUBQUERY]: subquery,
    };
  }

  private withoutStars(call: CallAst, resolver: Resolver): CallAst {
    const [first] = call.args;
    if (call.name === 'count' && call.args.length === 1 && first.kind === 'star' && !call.distinct) {
      if (first.operand) throw invalidQuery('Write count(*), or count a column of the table.', first.span);
      if (!('except' in first)) return call;
    }
    const args = call.args.flatMap((argument): Ast[] => {
      if (argument.kind !== 'star') return [argument];
      const { span } = argument;
      const values = expandStar(argument, this.clause.from, (ast) => resolver.resolve(ast), resolver.scope.semantics);
      return values.map(({ name, value }): BoundAst => ({ kind: 'name', name, nameSpan: span, span, value }));
    });
    return { ...call, args };
  }

  private declareParameters({ name, args }: CallAst, resolver: Resolver): void {
    const { declareParameter, parameters } = this.environment.catalog;
    const isNew = (ast: Ast): boolean =>
      ast.kind === 'parameter' && ![...parameters.keys()].some((known) => sameName(known, ast.name));
    const other = args.find(({ kind }) => kind !== 'parameter');
    if (!declareParameter || !other || !COMPARING.includes(name) || !args.some(isNew)) return;
    const { type }: { type: DataType } = resolver.resolve(other);
    for (const ast of args) if (ast.kind === 'parameter') declareParameter(ast.name, type);
  }

  private call(written: CallAst, resolver: Resolver): Expr {
    const call = this.withoutStars(written, resolver);
    this.declareParameters(call, resolver);
    if (call.over) return this.window(call, call.over, resolver);
    if (isAggregate(call) || isGroupingName(call.name)) return this.aggregate(call, resolver);
    return resolveNode.call(resolver, call);
  }

  private window(call: CallAst, written: NamedOverAst, resolver: Resolver): Expr {
    const { windows, name } = this.clause;
    if (!windows) throw invalidQuery(`A window function cannot stand in ${name}.`);
    let over: NamedOverAst | undefined = written;
    for (let steps = 0; over?.windowName !== undefined; steps++)
      over = steps > windows.size ? undefined : windows.get(over.windowName);
    if (!over) throw invalidQuery(`No WINDOW clause defines ${written.windowName}.`, written.span);
    const enclosing = resolver.enclosing === 'aggregate' ? 'aggregate' : undefined;
    const scope: Scope = { ...resolver.scope, placement: { kind: 'projection' } };
    return resolveNode.call({ ...resolver, scope, enclosing }, { ...call, over });
  }

  private aggregate(call: CallAst, resolver: Resolver): Expr {
    const { name, from, allowsAggregates } = this.clause;
    if (resolver.enclosing === 'aggregate') throw invalidQuery('An aggregate cannot stand in another aggregate.');
    const scope: Scope = { ...resolver.scope, placement: { kind: 'aggregate', groupBy: [] } };
    const inner: Resolver = { ...resolver, scope, enclosing: 'aggregate' };
    const expr = isGroupingName(call.name)
      ? {
          ...aggregateCall(
            call.name,
            call.args.map((ast) => inner.resolve(ast)),
            call.name === 'grouping' ? TINYINT : BIGINT,
          ),
          span: call.span,
        }
      : resolveNode.call({ ...inner, enclosing: undefined }, call);
    if (contains(expr, (node) => node !== expr && (node.kind === 'aggregate' || node.kind === 'window')))
      throw invalidQuery('An aggregate cannot hold an aggregate or a window function.');
    const isOwn = columnsIn(expr).map((read) => from.names.some(({ column }) => column.name === read.name));
    if (isOwn.includes(false)) {
      if (isOwn.includes(true))
        throw invalidQuery('An aggregate cannot mix columns of a subquery and of the query around it.');
      const column = newColumn(helperName(expr), expr.type);
      this.environment.outerAggregates.set(column.name, expr);
      return column;
    }
    if (!allowsAggregates) throw invalidQuery(`An aggregate cannot stand in ${name}.`);
    return expr;
  }
}

/** The result may hold aggregates, windows and subqueries. Throws `AnalysisError` and `Untranslatable`. */
export function bindExpression(root: Ast, clause: Clause, environment: Environment): Expr {
  const binder = new ExpressionBinder(clause, environment);
  const { semantics, parameters } = environment.catalog;
  const resolver: Resolver = {
    scope: { relations: [], placement: { kind: 'projection' }, semantics, parameters },
    warnings: [],
    resolve(ast) {
      return placedAt(
        () => ast.span,
        () => binder.bind(ast, this) ?? resolveNode.call(this, ast),
      );
    },
  };
  return resolver.resolve(root);
}

import { isNumeric, formatValue, type Span } from '@gemline/expr/internal';
import { computed, labelOf, newColumn, type Column } from '../relations/columns';
import { extended, type Query, type Relation } from '../relations/relation';
import { callOf, joinable } from '../rewrite/subqueries';
import { invalidQuery, Untranslatable } from '../syntax/problems';
import type { AliasAst, JoinAst, RelationAst, RelationAstOf, TableAst } from '../syntax/query-ast';
import { outerColumns, outputNames } from '../relations/walk';
import { bindGenerator } from './bind-generator';
import { bindJoin } from './bind-join';
import { bindPivot, bindUnpivot } from './bind-pivot';
import { bindQuery } from './bind-query';
import { bindRange, bindValues } from './bind-values';
import { bindConstant, bindCount, oneRow } from './constants';
import type { Environment } from './environment';
import { ColumnLearned, requireKnownColumns, visible, type From } from './names';

export function fromQuery({ relation, columns }: Query, qualifier: readonly string[] = []): From {
  return { relation, names: columns.map((column) => ({ name: labelOf(column), column, qualifier })), open: [] };
}

/** The query with other names for its columns. */
export function withColumnNames(query: Query, names: readonly string[] | undefined, span: Span): Query {
  if (!names) return query;
  if (names.length !== query.columns.length)
    throw invalidQuery(`There are ${names.length} names for ${query.columns.length} columns.`, span);
  const renamed = query.columns.map((column, index) => computed(names[index], column));
  return { relation: extended(query.relation, renamed), columns: renamed.map(({ column }) => column) };
}

function bindTable(ast: TableAst, { ctes, catalog }: Environment): From {
  const { parts, span } = ast;
  const cte = parts.length === 1 ? ctes.get(parts[0].toLowerCase()) : undefined;
  if (cte) return fromQuery(cte(), parts);
  const table = catalog.table(ast);
  const columns = table.schema.map(({ name, type }) => newColumn(name, type));
  const relation: Relation = {
    kind: 'read',
    source: table,
    columns,
    name: parts[parts.length - 1],
    span,
    isOpen: !!table.learn,
  };
  const learn = (name: string): never => {
    table.learn?.(name);
    throw new ColumnLearned();
  };
  return { ...fromQuery({ relation, columns }, parts), open: table.learn ? [{ qualifier: parts, learn }] : [] };
}

function aliased(from: From, { name, columns: names }: AliasAst, span: Span): From {
  if (names) requireKnownColumns(from, 'A list of column names', span);
  const qualifier = name === undefined ? [] : [name];
  const shown = visible(from);
  const { relation, columns } = withColumnNames(
    { relation: from.relation, columns: shown.map(({ column }) => column) },
    names,
    span,
  );
  const isTable = relation.kind === 'read' && name !== undefined;
  return {
    relation: isTable ? { ...relation, name } : relation,
    names: columns.map((column, index) => ({ name: names?.[index] ?? shown[index].name, column, qualifier })),
    open: from.open.map((table) => ({ ...table, qualifier })),
  };
}

function bindAliased({ input, alias, span }: RelationAstOf<'aliased'>, environment: Environment): From {
  const from = aliased(bindFrom(input, environment), alias, span);
  if (input.kind !== 'query' && input.kind !== 'values') return from;
  const columns = from.names.map(({ column }): Column => column);
  return { ...from, relation: { kind: 'named', name: alias.name, input: from.relation, columns } };
}

function bindSample({ input, size, unit, seed }: RelationAstOf<'sample'>, environment: Environment): From {
  const from = bindFrom(input, environment);
  if (unit === 'rows')
    return {
      ...from,
      relation: { kind: 'limit', input: from.relation, count: bindCount(size, 'TABLESAMPLE', environment), offset: 0 },
    };
  const { type, value } = bindConstant(size, 'TABLESAMPLE', environment);
  const percent = isNumeric(type) ? Number(formatValue(value, type, 'UTC') ?? NaN) : NaN;
  if (!(percent >= 0 && percent <= 100)) throw invalidQuery('A percentage is from 0 to 100.', size.span);
  const fixedSeed = seed ? bindCount(seed, 'REPEATABLE', environment) : 0;
  return { ...from, relation: { kind: 'sample', input: from.relation, fraction: percent / 100, seed: fixedSeed } };
}

function bindLateralJoin(ast: JoinAst, input: RelationAst, left: From, environment: Environment): From {
  if (ast.using || ast.isNatural || (ast.type !== 'inner' && ast.type !== 'left'))
    throw invalidQuery('LATERAL goes with an inner, a left or a cross join, and without USING.', ast.span);
  const inner = input.kind === 'aliased' ? input.input : input;
  if (inner.kind === 'function' && inner.call.name !== 'range' && !ast.on) {
    const alias = input.kind === 'aliased' ? input.alias : {};
    return withGenerated(left, { call: inner.call, isOuter: ast.type === 'left', alias }, environment);
  }
  const right = bindFrom(input, { ...environment, outer: left });
  const leftNames = outputNames(left.relation);
  const parameters = outerColumns(right.relation).filter(({ name }) => leftNames.has(name));
  const { outer, relation, terms } = joinable(
    left.relation,
    callOf({ relation: right.relation, columns: [], form: 'exists', parameters }, parameters),
  );
  return bindJoin(ast, { ...left, relation: outer }, { ...right, relation }, environment, terms);
}

function withGenerated(
  from: From,
  { call, isOuter, alias }: Pick<RelationAstOf<'lateralView'>, 'call' | 'isOuter' | 'alias'>,
  environment: Environment,
): From {
  const added = aliased(fromQuery(bindGenerator(call, isOuter, from, environment)), alias, call.span);
  return { ...from, relation: added.relation, names: [...from.names, ...added.names] };
}

export function bindFrom(ast: RelationAst, environment: Environment): From {
  switch (ast.kind) {
    case 'table':
      return bindTable(ast, environment);
    case 'query':
      return fromQuery(bindQuery(ast.query, environment));
    case 'values':
      return fromQuery(bindValues(ast, environment));
    case 'function':
      if (ast.call.name === 'identifier') throw new Untranslatable('IDENTIFIER', ast.span);
      return fromQuery(
        ast.call.name === 'range'
          ? bindRange(ast.call, environment)
          : bindGenerator(ast.call, false, oneRow(), environment),
      );
    case 'aliased':
      return bindAliased(ast, environment);
    case 'lateral':
      return bindFrom(ast.input, environment);
    case 'lateralView':
      return withGenerated(bindFrom(ast.input, environment), ast, environment);
    case 'sample':
      return bindSample(ast, environment);
    case 'pivot':
      return fromQuery(bindPivot(ast, bindFrom(ast.input, environment), environment));
    case 'unpivot':
      return fromQuery(bindUnpivot(ast, bindFrom(ast.input, environment), environment));
    case 'join': {
      const left = bindFrom(ast.left, environment);
      if (ast.right.kind === 'lateral') return bindLateralJoin(ast, ast.right.input, left, environment);
      return bindJoin(ast, left, bindFrom(ast.right, environment), environment);
    }
  }
}

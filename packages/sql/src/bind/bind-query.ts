import { MAX_INT, sameType, typeName, widerType, type OrderKeyAst } from '@gemline/expr/internal';
import { copyOf, labelOf, newColumn } from '../relations/columns';
import type { Definition, Query } from '../relations/relation';
import { outerColumns } from '../relations/walk';
import { invalidQuery } from '../syntax/problems';
import type { BodyAst, CteAst, QueryAst, SetOperationAst } from '../syntax/query-ast';
import { bindExpression } from './bind-expression';
import { fromQuery, withColumnNames } from './bind-from';
import { bindSelect } from './bind-select';
import { bindCount } from './constants';
import type { Environment } from './environment';

function withCte(environment: Environment, { name, columns, query: ast, span }: CteAst): Environment {
  const bind = (): Query => withColumnNames(bindQuery(ast, environment), columns, span);
  const source: Definition = { name, query: bind(), span };
  const read = (): Query => {
    const copies = source.query.columns.map(copyOf);
    return { relation: { kind: 'read', source, columns: copies, name }, columns: copies };
  };
  const isCorrelated = outerColumns(source.query.relation).length > 0;
  return { ...environment, ctes: new Map(environment.ctes).set(name.toLowerCase(), isCorrelated ? bind : read) };
}

function bindSetOperation({ operation, isDistinct, span, ...sides }: SetOperationAst, environment: Environment): Query {
  const [left, right] = [sides.left, sides.right].map((side) => bindBody(side, [], environment));
  const word = operation.toUpperCase();
  if (left.columns.length !== right.columns.length)
    throw invalidQuery(
      `One side of this ${word} has ${left.columns.length} columns, and the other ${right.columns.length}.`,
      span,
    );
  const columns = left.columns.map((column, index) => {
    const types = [column.type, right.columns[index].type];
    const type = widerType(types);
    if (type) return newColumn(labelOf(column), type);
    throw invalidQuery(
      `Column ${index + 1} of this ${word} is ${types.map(typeName).join(' and ')}, and no type holds both.`,
      span,
    );
  });
  // A chain of unions is one gem, unless its types widen on the way.
  const { relation: before } = left;
  const continues =
    before.kind === 'setOperation' &&
    before.columns === left.columns &&
    operation === 'union' &&
    before.operation === 'union' &&
    (isDistinct || !before.isDistinct) &&
    columns.every(({ type }, index) => sameType(type, left.columns[index].type));
  const inputs = continues ? [...before.inputs, right] : [left, right];
  return { relation: { kind: 'setOperation', operation, isDistinct, inputs, columns }, columns };
}

function bindBody(body: BodyAst, orderBy: readonly OrderKeyAst[], environment: Environment): Query {
  if (body.kind === 'select') return bindSelect(body, orderBy, environment);
  // `(SELECT a FROM t) ORDER BY b` may read what the SELECT leaves out.
  if (body.kind === 'query' && !body.limit && !body.offset && body.orderBy.length === 0)
    return bindQuery({ ...body, orderBy }, environment);
  const query = body.kind === 'query' ? bindQuery(body, environment) : bindSetOperation(body, environment);
  if (orderBy.length === 0) return query;
  const { span } = orderBy[0].value;
  const all = {
    kind: 'select',
    isDistinct: false,
    items: [{ value: { kind: 'star', span } }],
    windows: new Map(),
    span,
  } as const;
  return bindSelect(all, orderBy, environment, fromQuery(query));
}

export function bindQuery(ast: QueryAst, given: Environment): Query {
  const environment = ast.ctes.reduce(withCte, given);
  const count = ast.limit && bindCount(ast.limit, 'LIMIT', environment);
  const offset = ast.offset ? bindCount(ast.offset, 'OFFSET', environment) : 0;
  if ((count ?? 0) + offset > MAX_INT)
    throw invalidQuery(`LIMIT and OFFSET together may be up to ${MAX_INT}.`, ast.offset?.span);
  const query = bindBody(ast.body, ast.orderBy, environment);
  let { relation } = query;
  if (ast.distributeBy.length > 0) {
    const keys = ast.distributeBy.map((key) =>
      bindExpression(key, { name: 'DISTRIBUTE BY', from: fromQuery(query) }, environment),
    );
    // A sort of all rows spreads them by itself.
    if (ast.orderBy.length === 0) relation = { kind: 'repartition', input: relation, keys };
  }
  if (count !== undefined || offset > 0) relation = { kind: 'limit', input: relation, count, offset };
  return { ...query, relation };
}

import {
  buildCall,
  canCast,
  childrenOf,
  formatValue,
  isOrderable,
  STRING,
  typeName,
  unpivotedType,
  sameType,
  type DataType,
  type Expr,
  type LiteralExpr,
  type Span,
} from '@gemline/expr/internal';
import { columnsIn, computed, contains, labelOf, literal, newColumn, test, type Column } from '../relations/columns';
import { allOf } from '../relations/conditions';
import { extended, filtered, grouped, type Query, type Relation } from '../relations/relation';
import { isSubquery } from '../relations/subquery';
import { invalidQuery, Untranslatable } from '../syntax/problems';
import type { RelationAstOf, SelectItem } from '../syntax/query-ast';
import { bindExpression } from './bind-expression';
import { cellOf } from './bind-values';
import { defaultName } from './column-names';
import { bindRowless, valueOf } from './constants';
import type { Environment } from './environment';
import { requireKnownColumns, visible, type From } from './names';

function cast(operand: Expr, type: DataType): Expr {
  return sameType(operand.type, type) ? operand : { kind: 'cast', mode: 'cast', operand, type };
}

/** The columns of `from` that none of the expressions reads. */
function unread(from: From, exprs: readonly Expr[]): { name: string; column: Column }[] {
  const read = new Set(exprs.flatMap(columnsIn).map(({ name }) => name));
  return visible(from).filter(({ column }) => !read.has(column.name));
}

function checkAggregated(expr: Expr, span: Span): void {
  if (expr.kind === 'column') throw invalidQuery(`In a PIVOT, ${labelOf(expr)} must stand in an aggregate.`, span);
  if (expr.kind !== 'aggregate') for (const child of childrenOf(expr)) checkAggregated(child, span);
}

interface PivotValue {
  readonly label: string;
  /** One for each pivot column, and of its type. */
  readonly parts: readonly Expr[];
}

function bindPivotValue({ value, names }: SelectItem, columns: readonly Expr[], environment: Environment): PivotValue {
  const written = columns.length > 1 && value.kind === 'call' && value.name === 'struct' ? value.args : [value];
  const given = written.map((ast) => bindRowless(ast, 'PIVOT', environment));
  if (given.length !== columns.length || given.some(({ type }, index) => !canCast(type, columns[index].type)))
    throw invalidQuery('This value does not fit the columns after FOR.', value.span);
  const parts = given.map((part, index) => cast(part, columns[index].type));
  if (names) return { label: names[0], parts };
  const constants = given.map((part) => valueOf(part, environment));
  if (!constants.every((constant): constant is LiteralExpr => constant !== undefined))
    throw new Untranslatable('A computed PIVOT value without an alias', value.span);
  const texts = constants.map(
    (constant) => formatValue(constant.value, constant.type, environment.catalog.semantics.timeZone) ?? 'null',
  );
  return { label: columns.length > 1 ? `{${texts.join(', ')}}` : texts[0], parts };
}

export function bindPivot(ast: RelationAstOf<'pivot'>, from: From, environment: Environment): Query {
  const { semantics } = environment.catalog;
  requireKnownColumns(from, 'A PIVOT', ast.span);
  const columns = ast.columns.map((column) => bindExpression(column, { name: 'PIVOT', from }, environment));
  const odd = columns.find(({ type }) => !isOrderable(type));
  if (odd) throw invalidQuery(`Spark cannot pivot by ${typeName(odd.type)}.`, odd.span);
  const aggregates = ast.aggregates.map(({ value, names }) => {
    const expr = bindExpression(value, { name: 'PIVOT', from, allowsAggregates: true }, environment);
    checkAggregated(expr, value.span);
    if (contains(expr, isSubquery)) throw new Untranslatable('A subquery in a PIVOT', value.span);
    return computed(names?.[0] ?? defaultName(value, expr, semantics.timeZone), expr);
  });
  const values = ast.values.map((value) => bindPivotValue(value, columns, environment));
  const keys = unread(from, [...columns, ...aggregates.map(({ expr }) => expr)]).map(({ name, column }) =>
    computed(name, column),
  );
  const pivoted = values.flatMap(({ label }) =>
    aggregates.map(({ column }) =>
      newColumn(aggregates.length === 1 ? label : `${label}_${labelOf(column)}`, column.type),
    ),
  );

  const cells = values
    .map(({ parts }) => valueOf(parts[0], environment))
    .map((constant) => constant && cellOf(constant, semantics));
  const isPlain = columns.length === 1 && cells.every((cell) => cell !== undefined && String(cell).trim() !== '');
  // Otherwise the gem pivots by the name of the value that each row has.
  const labels = values.map(({ label }, index) => label.trim() || `value_${index + 1}`);
  const branches = values.map(({ parts }, index) => ({
    when: allOf(parts.map((part, position) => buildCall('<=>', [columns[position], part], semantics))),
    then: literal(STRING, labels[index]),
  }));
  const by = isPlain
    ? { expr: columns[0], values: cells.map((cell) => cell ?? null) }
    : { expr: { kind: 'case', branches, type: STRING } as const, values: labels };
  if (new Set(by.values.map((cell) => String(cell).toLowerCase())).size < values.length)
    throw new Untranslatable('A PIVOT with values that are spelled alike', ast.span);
  const relation = { ...grouped(from.relation, keys, aggregates), pivot: { ...by, columns: pivoted } };
  return { relation, columns: [...keys.map(({ column }) => column), ...pivoted] };
}

export function bindUnpivot(ast: RelationAstOf<'unpivot'>, from: From, environment: Environment): Query {
  requireKnownColumns(from, 'An UNPIVOT', ast.span);
  const groups = ast.groups.map(({ columns, label }) => ({
    label: label ?? columns.map((column) => ('name' in column ? column.name : '')).join('_'),
    values: columns.map((column) => bindExpression(column, { name: 'UNPIVOT', from }, environment)),
  }));
  const ids = unread(
    from,
    groups.flatMap(({ values }) => values),
  ).map(({ column }) => column);
  const name = newColumn(ast.nameColumn, STRING);
  const results = ast.valueColumns.map((label, position) => {
    const type = unpivotedType(groups.map(({ values }) => values[position].type));
    if (!type) throw invalidQuery(`The columns that go into ${label} share no type.`, ast.span);
    return newColumn(label, type);
  });

  const names = [...ids.map(labelOf), ...groups.map(({ label }) => label)].map((label) => label.toLowerCase());
  let relation: Relation;
  let kept = ids;
  if (results.length === 1 && new Set(names).size === names.length) {
    const values = groups.map(({ label, values: [value] }) => computed(label, value));
    relation = { kind: 'unpivot', input: from.relation, ids, values, columns: [name, results[0]] };
  } else {
    const shared: Relation = { kind: 'named', input: from.relation };
    const inputs = groups.map(({ label, values }) => {
      const outputs = [
        computed(ast.nameColumn, literal(STRING, label)),
        ...values.map((value, position) => computed(ast.valueColumns[position], cast(value, results[position].type))),
      ];
      return { relation: extended(shared, outputs), columns: [...ids, ...outputs.map(({ column }) => column)] };
    });
    kept = ids.map((id) => newColumn(labelOf(id), id.type));
    relation = {
      kind: 'setOperation',
      operation: 'union',
      isDistinct: false,
      inputs,
      columns: [...kept, name, ...results],
    };
  }
  const hasValue = results.map((column) => test('isnotnull', column)).reduce((any, next) => test('or', any, next));
  return { relation: ast.keepsNulls ? relation : filtered(relation, [hasValue]), columns: [...kept, name, ...results] };
}

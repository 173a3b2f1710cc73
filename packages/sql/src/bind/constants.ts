import { foldOrRefuse, INT, isConstant, typeName, type Ast, type Expr, type LiteralExpr } from '@gemline/expr/internal';
import { contains, newColumn } from '../relations/columns';
import { isSubquery } from '../relations/subquery';
import { invalidQuery, Untranslatable } from '../syntax/problems';
import { bindExpression } from './bind-expression';
import type { Environment } from './environment';
import type { From } from './names';

/** What a SELECT without FROM reads. */
export function oneRow(): From {
  return { relation: { kind: 'values', columns: [newColumn('one_row', INT)], rows: [[1]] }, names: [], open: [] };
}

/** An expression that reads no row. */
export function bindRowless(ast: Ast, place: string, environment: Environment): Expr {
  const expr = bindExpression(ast, { name: place, from: oneRow() }, environment);
  if (contains(expr, (node) => node.kind === 'column' || isSubquery(node)))
    throw invalidQuery(`${place} takes only constants.`, ast.span);
  return expr;
}

/** Undefined if only the job can know the value. */
export function valueOf(expr: Expr, { catalog }: Environment): LiteralExpr | undefined {
  const isFixed = isConstant(expr) && !contains(expr, ({ kind }) => kind === 'parameter');
  return isFixed ? foldOrRefuse(expr, catalog.semantics) : undefined;
}

export function bindConstant(ast: Ast, place: string, environment: Environment): LiteralExpr {
  const constant = valueOf(bindRowless(ast, place, environment), environment);
  if (!constant) throw new Untranslatable(`A computed value in ${place}`, ast.span);
  return constant;
}

export function bindCount(ast: Ast, place: string, environment: Environment): number {
  if (ast.kind === 'parameter') environment.catalog.declareParameter?.(ast.name, INT);
  const { type } = bindRowless(ast, place, environment);
  if (type.kind !== 'int') throw invalidQuery(`${place} takes an int, and this is ${typeName(type)}.`, ast.span);
  const { value } = bindConstant(ast, place, environment);
  if (typeof value !== 'number' || value < 0) throw invalidQuery(`${place} takes a number from 0 up.`, ast.span);
  return value;
}

import {
  BOOLEAN,
  descendantsOf,
  exprKey,
  mainName,
  mapChildren,
  type ColumnExpr,
  type DataType,
  type Expr,
  type LiteralExpr,
} from '@gemline/expr/internal';

/** A column's `name` is its label and a number that no other column has, so no two can be mistaken for each other. */
export type Column = ColumnExpr;

export interface Computed<Value extends Expr = Expr> {
  readonly column: Column;
  readonly expr: Value;
}

let lastNumber = 0;

export function newColumn(label: string, type: DataType): Column {
  return { kind: 'column', name: `${label}#${++lastNumber}`, type };
}

export function labelOf({ name }: Column): string {
  return name.slice(0, name.lastIndexOf('#'));
}

export function copyOf(column: Column): Column {
  return newColumn(labelOf(column), column.type);
}

export function computed<Value extends Expr>(label: string, expr: Value): Computed<Value> {
  return { column: newColumn(label, expr.type), expr };
}

export function columnsIn(expr: Expr): Column[] {
  return descendantsOf(expr).filter((node) => node.kind === 'column');
}

export function readsOnly(expr: Expr, names: ReadonlySet<string>): boolean {
  return columnsIn(expr).every(({ name }) => names.has(name));
}

export function readsAny(expr: Expr, names: { has(name: string): boolean }): boolean {
  return columnsIn(expr).some(({ name }) => names.has(name));
}

export function contains(expr: Expr, test: (node: Expr) => boolean): boolean {
  return descendantsOf(expr).some(test);
}

/** From the top down. What `change` gives is not looked into. */
export function replaceIn(expr: Expr, change: (node: Expr) => Expr | undefined): Expr {
  return change(expr) ?? mapChildren(expr, (child) => replaceIn(child, change));
}

export function substitute(expr: Expr, values: ReadonlyMap<string, Expr>): Expr {
  return replaceIn(expr, (node) => (node.kind === 'column' ? values.get(node.name) : undefined));
}

export function byName(outputs: readonly Computed[]): Map<string, Expr> {
  return new Map(outputs.map(({ column, expr }) => [column.name, expr]));
}

const COMMUTATIVE = ['+', '*', '=', '<=>', '&', '|', '^'];

function canonical(expr: Expr): Expr {
  const node = mapChildren(expr, canonical);
  if (node.kind !== 'call' && node.kind !== 'aggregate') return node;
  const args =
    COMMUTATIVE.includes(node.name) && exprKey(node.args[0]) > exprKey(node.args[1])
      ? node.args.toReversed()
      : node.args;
  return { ...node, name: mainName(node), args };
}

/** Equal for expressions that Spark takes for one, such as `a + b` and `b + a`. */
export function meaningOf(expr: Expr): string {
  return expr.kind === 'column' ? expr.name : exprKey(canonical(expr));
}

const VOLATILE = /^(?:rand|randn|random|randstr|uniform|uuid|shuffle|monotonically_increasing_id|spark_partition_id)$/;

/** Whether computing it twice, or for other rows, changes the result. */
export function isVolatile(expr: Expr): boolean {
  return contains(expr, (node) => 'args' in node && VOLATILE.test(node.name));
}

/** A cast that Spark adds for a comparison must be written out where its operand stands alone. */
export function standingAlone(expr: Expr): Expr {
  return expr.kind === 'cast' && expr.mode === 'implicit' ? { ...expr, mode: 'cast' } : expr;
}

export function literal(type: DataType, value: LiteralExpr['value']): LiteralExpr {
  return { kind: 'literal', type, value };
}

/** For operands whose types are known to fit. */
export function test(name: string, ...args: Expr[]): Expr {
  return { kind: 'call', name, args, type: BOOLEAN };
}

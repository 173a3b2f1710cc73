import { formatValue, toSql, typeSql, withoutImplicitCasts, type Ast, type Expr } from '@gemline/expr/internal';
import { labelOf } from '../relations/columns';
import { isSubquery, SUBQUERY } from '../relations/subquery';

function spelled(given: Expr, timeZone: string): string {
  const expr = withoutImplicitCasts(given);
  const spell = (part: Expr): string => spelled(part, timeZone);
  if (isSubquery(expr)) return expr[SUBQUERY].form === 'scalar' ? 'scalarsubquery()' : `${expr[SUBQUERY].form}()`;
  switch (expr.kind) {
    case 'column':
      return labelOf(expr);
    case 'literal':
      return formatValue(expr.value, expr.type, timeZone) ?? 'NULL';
    case 'cast':
      return `CAST(${spell(expr.operand)} AS ${typeSql(expr.type).toUpperCase()})`;
    case 'window':
      return spell(expr.call);
    case 'aggregate': {
      const args = expr.name === 'count' && expr.args.length === 0 ? '1' : expr.args.map(spell).join(', ');
      return `${expr.name}(${expr.distinct ? 'DISTINCT ' : ''}${args})`;
    }
    default: {
      const text = toSql(expr, timeZone, (node) => (node === expr ? undefined : spell(node)));
      const isOperator = expr.kind === 'call' && !text.startsWith(`${expr.name}(`) && expr.name !== '[]';
      return isOperator ? `(${text})` : text;
    }
  }
}

/** The name of a column without an alias. It is Spark's for names, casts, operators and plain calls. */
export function defaultName(ast: Ast, expr: Expr, timeZone: string): string {
  const named = ast.kind === 'cast' ? ast.operand : ast;
  if (named.kind === 'name' || named.kind === 'member') return named.name;
  const name = spelled(expr, timeZone);
  return name.trim() === '' ? 'blank' : name;
}

/** A short name for a column that the query computes on the way: `sum_amount`. */
export function helperName(given: Expr): string {
  const expr = withoutImplicitCasts(given);
  if (expr.kind === 'column') return labelOf(expr);
  if (expr.kind === 'window') return `${helperName(expr.call)}${expr.call.args.length > 0 ? '_over' : ''}`;
  if (expr.kind === 'cast') return helperName(expr.operand);
  if (!('args' in expr) || !/^\w+$/.test(expr.name)) return 'value';
  const [first] = expr.args.map(withoutImplicitCasts);
  return first?.kind === 'column' ? `${expr.name}_${labelOf(first).replace(/\W+/g, '_')}` : expr.name;
}

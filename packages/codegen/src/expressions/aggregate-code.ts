import { INT, type AggregateExpr, type Expr } from '@gemline/expr';
import { call, keyword, type Code } from '../syntax';
import { columnOrNameCode } from './column-code';
import type { ExpressionContext } from './expression-context';
import { functionCode } from './function-code';

const ONE: Expr = { kind: 'literal', type: INT, value: 1 };

/** The name of the argument that skips nulls, in Python. Scala calls it `ignoreNulls` throughout. */
const IGNORE_NULLS = new Map([
  ['first', 'ignorenulls'],
  ['first_value', 'ignorenulls'],
  ['last', 'ignorenulls'],
  ['last_value', 'ignorenulls'],
  ['nth_value', 'ignoreNulls'],
]);

function ignoringNulls(name: string, args: readonly Expr[], context: ExpressionContext): Code | undefined {
  const { dialect } = context.job;
  const isPython = dialect.language === 'python';
  const flag = keyword((isPython && IGNORE_NULLS.get(name)) || 'ignoreNulls', dialect.boolean(true));
  if (IGNORE_NULLS.has(name)) return functionCode(name, args, context, flag);
  if (isPython || (name !== 'lag' && name !== 'lead')) return undefined;
  return functionCode(name, args, context, ...(args.length === 2 ? [dialect.null] : []), flag);
}

/** An aggregate, ranking or analytic call in the DataFrame API. Undefined when only SQL can say it. */
export function aggregateCode(expr: AggregateExpr, context: ExpressionContext): Code | undefined {
  const { dialect } = context.job;
  const { name } = expr;
  if (expr.filter || expr.withinGroup) return undefined;
  if (name === 'grouping_id') return call(dialect.sparkFunction(name));
  if (name === 'grouping') return call(dialect.sparkFunction(name), columnOrNameCode(expr.args[0], context));
  if (expr.distinct) {
    const hasFunction = name === 'count' || name === 'sum';
    const columns = hasFunction ? expr.args.map((arg) => columnOrNameCode(arg, context)) : [];
    return columns.length > 0 ? call(dialect.sparkFunction(`${name}_distinct`), ...columns) : undefined;
  }
  if (name === 'count' && expr.args.length === 0) {
    return context.inPivot
      ? functionCode(name, [ONE], context)
      : call(dialect.sparkFunction(name), dialect.string('*'));
  }
  // Scala has no default for the offset.
  const args = (name === 'lag' || name === 'lead') && expr.args.length === 1 ? [...expr.args, ONE] : expr.args;
  return expr.ignoreNulls ? ignoringNulls(name, args, context) : functionCode(name, args, context);
}

import { BOOLEAN } from '@gemline/expr';
import type {
  AssertPlan,
  GeneratePlan,
  NamedExpr,
  RepartitionPlan,
  SetOperationPlan,
  UnpivotPlan,
} from '@gemline/gems';
import { columnCode, columnOrNameCode, conditionCode, valueCode } from '../expressions/column-code';
import type { ExpressionContext } from '../expressions/expression-context';
import { keyCodes, notAPosition } from '../expressions/key-code';
import { columnPath } from '../expressions/name-code';
import { atom, call, keyword, list, method, type Code } from '../syntax/code';
import type { OperationContext } from './operation-context';

export function extendCode(input: Code, columns: readonly NamedExpr[], context: ExpressionContext): Code {
  const entries = columns.map(
    ({ name, expr }) => [context.job.dialect.string(name), columnCode(expr, context)] as const,
  );
  return entries.length === 1
    ? method(input, 'withColumn', ...entries[0])
    : method(input, 'withColumns', { kind: 'map', entries });
}

/** Checks at once, so that no Target below has written anything when the job stops. */
export function assertCode({ input, violation, message }: AssertPlan, context: OperationContext): Code {
  const { dialect } = context.job;
  const frame = context.frame(input);
  const checked = frame.kind === 'atom' ? frame : context.bind('checked', frame);
  const violations = context.bind('violations', method(checked, 'filter', conditionCode(violation.expr, context)));
  context.add({ kind: 'require', value: dialect.property(violations, 'isEmpty'), message: dialect.string(message) });
  return checked;
}

export function setOperationCode(
  { operation, inputs, byName, schema }: SetOperationPlan,
  context: OperationContext,
): Code {
  const name = byName
    ? 'unionByName'
    : operation === 'except' && context.job.dialect.language === 'python'
      ? 'subtract'
      : operation;
  const lacksColumns = byName && inputs.some((input) => input.schema.length < schema.length);
  const options = lacksColumns
    ? [keyword('allowMissingColumns', valueCode({ kind: 'literal', type: BOOLEAN, value: true }, context))]
    : [];
  return inputs.map((input) => context.frame(input)).reduce((all, next) => method(all, name, next, ...options));
}

export function generateCode(
  { input, collection, names, outer, position }: GeneratePlan,
  context: OperationContext,
): Code {
  const { dialect } = context.job;
  const explode = dialect.sparkFunction(`${position ? 'pos' : ''}explode${outer ? '_outer' : ''}`);
  const generator = call(explode, columnOrNameCode(collection.expr, context));
  const aliases = names.map((name) => dialect.string(name));
  if (aliases.length === 1) return method(context.frame(input), 'withColumn', aliases[0], generator);
  const star = dialect.string('*');
  const selection =
    dialect.language === 'python'
      ? [star, method(generator, 'alias', ...aliases)]
      : [call(dialect.sparkFunction('col'), star), method(generator, 'as', list(aliases))];
  return method(context.frame(input), 'select', ...selection);
}

export function unpivotCode(
  { input, ids, values, nameColumn, valueColumn }: UnpivotPlan,
  context: OperationContext,
): Code {
  const { dialect } = context.job;
  const columns = (names: readonly string[]): Code => {
    const paths = names.map((name) => dialect.string(columnPath(name)));
    if (dialect.language === 'python') return list(paths);
    if (paths.length === 0) return atom('Array.empty[org.apache.spark.sql.Column]');
    return call(atom('Array'), ...paths.map((path) => call(dialect.sparkFunction('col'), path)));
  };
  return method(
    context.frame(input),
    'unpivot',
    columns(ids),
    columns(values),
    dialect.string(nameColumn),
    dialect.string(valueColumn),
  );
}

export function repartitionCode(plan: RepartitionPlan, context: OperationContext): Code {
  const name = { hash: 'repartition', range: 'repartitionByRange', coalesce: 'coalesce' }[plan.method];
  const keys = plan.keys.map(notAPosition);
  const columns =
    context.job.dialect.language === 'python' ? keyCodes(keys, context) : keys.map((key) => columnCode(key, context));
  return method(context.frame(plan.input), name, ...(plan.count === undefined ? [] : [atom(plan.count)]), ...columns);
}

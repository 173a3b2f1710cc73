import type { GeneratePlan, UnpivotPlan } from '@gemline/gems';
import { columnOrNameCode } from '../expressions/column-code';
import { columnPath } from '../expressions/name-code';
import { atom, call, list, method, type Code } from '../syntax/code';
import type { OperationContext } from './operation-context';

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

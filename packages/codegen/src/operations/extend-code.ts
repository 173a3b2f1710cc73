import type { NamedExpr } from '@gemline/gems';
import { columnCode } from '../expressions/column-code';
import type { ExpressionContext } from '../expressions/expression-context';
import { method, type Code } from '../syntax/code';

export function extendCode(input: Code, columns: readonly NamedExpr[], context: ExpressionContext): Code {
  const entries = columns.map(
    ({ name, expr }) => [context.job.dialect.string(name), columnCode(expr, context)] as const,
  );
  return entries.length === 1
    ? method(input, 'withColumn', ...entries[0])
    : method(input, 'withColumns', { kind: 'map', entries });
}

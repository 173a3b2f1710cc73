import { mapChildren, type Expr, type Field } from '@gemline/expr';
import { buildCall, inputRelations, resolveExpression } from '@gemline/expr/internal';
import type { Finding } from '../../diagnostics/diagnostic';
import type { ConfigPath } from '../../model/config-path';
import { columnOf, literalOf, rowCountOver, withHelperColumn } from '../../plan/build-plan';
import type { PlacedExpr, Plan } from '../../plan/plan';
import type { Lowering } from './gem-kind';

/** Spark would refuse SQL that a gem wrote from the user's choices. The gem has the error at `path`. */
export class DerivedSqlError extends Error {
  constructor(readonly finding: Finding) {
    super(finding.message);
  }
}

/** The SQL is in no field, so a place in it means nothing to the user. */
function withoutSpans(expr: Expr): Expr {
  return { ...mapChildren(expr, withoutSpans), span: undefined };
}

/** Resolves SQL that a gem writes itself, over one plan or over the two sides of a join. */
export function derive(lowering: Lowering, sql: string, over: Plan | readonly [Plan, Plan], path?: ConfigPath): Expr {
  const [left, right] = [over].flat();
  const scope = lowering.scope(left.schema, { kind: 'projection' });
  const { expr, problems } = resolveExpression(sql, {
    ...scope,
    relations: inputRelations(left.schema, right?.schema),
  });
  if (!expr) throw new DerivedSqlError({ ...problems[0], span: undefined, path });
  for (const problem of problems) lowering.report({ ...problem, span: undefined, path });
  return withoutSpans(expr);
}

/** One row for each element of an array, which goes into a new column. */
export function explode(input: Plan, collection: PlacedExpr, name: string): Plan {
  const { type } = collection.expr;
  const schema = [...input.schema, { name, type: type.kind === 'array' ? type.element : type }];
  return { kind: 'generate', input, collection, names: [name], outer: false, position: false, schema };
}

/** Stops the job if two rows have the same `keys`. */
export function requireUnique(lowering: Lowering, input: Plan, keys: readonly Field[], message: string): Plan {
  const isRepeated = buildCall('>', [rowCountOver(keys.map(columnOf)), literalOf(1)], lowering.semantics);
  return withHelperColumn(input, 'is_repeated', isRepeated, (plan, expr) => ({
    kind: 'assert',
    input: plan,
    violation: { expr, path: ['keys'] },
    message,
    schema: plan.schema,
  }));
}

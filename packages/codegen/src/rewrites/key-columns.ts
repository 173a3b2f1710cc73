import { descendantsOf, exprKey, mapChildren, type Expr, type Field } from '@gemline/expr';
import { freeName, sameName, type ExtendPlan, type NamedExpr, type Plan } from '@gemline/gems';

/** The `withColumns` steps that end a plan, first to last. */
function stagesOf(plan: Plan): ExtendPlan[] {
  return plan.kind === 'extend' ? [...stagesOf(plan.input), plan] : [];
}

function computedKeys({ columns }: ExtendPlan): Expr[] {
  return columns
    .flatMap(({ expr }) => [...descendantsOf(expr)])
    .flatMap((node) =>
      node.kind === 'window' ? [...node.spec.partitionBy, ...node.spec.orderBy.map(({ expr }) => expr)] : [],
    )
    .filter(({ kind }) => kind !== 'column' && kind !== 'literal');
}

/** By `exprKey`, a column for each computed key that several stages use and that none of them changes. */
function sharedKeys(stages: readonly ExtendPlan[]): Map<string, NamedExpr> {
  const written = stages.flatMap(({ columns }) => columns.map(({ name }) => name));
  const isStable = (key: Expr): boolean =>
    [...descendantsOf(key)].every(
      (node) => node.kind !== 'column' || !written.some((name) => sameName(name, node.name)),
    );
  const taken = stages[stages.length - 1].schema.map(({ name }) => name);
  const seen = new Set<string>();
  const shared = new Map<string, NamedExpr>();
  for (const stage of stages) {
    for (const [identity, expr] of new Map(computedKeys(stage).map((key) => [exprKey(key), key]))) {
      if (seen.has(identity) && !shared.has(identity) && isStable(expr)) {
        shared.set(identity, {
          name: freeName('window_key', [...taken, ...[...shared.values()].map(({ name }) => name)]),
          expr,
        });
      }
      seen.add(identity);
    }
  }
  return shared;
}

/**
 * Spark does not see that two steps partition by the same expression, and shuffles for each. With the expression in a
 * column of its own, it shuffles and sorts once.
 */
export function withKeyColumns(plan: Plan): Plan {
  const stages = stagesOf(plan);
  const shared = stages.length > 1 ? sharedKeys(stages) : new Map<string, NamedExpr>();
  if (shared.size === 0) return plan;

  const keyColumn = (key: Expr): Expr => {
    const name = shared.get(exprKey(key))?.name;
    return name === undefined ? key : { kind: 'column', name, type: key.type };
  };
  const rewrite = (expr: Expr): Expr => {
    if (expr.kind !== 'window') return mapChildren(expr, rewrite);
    const orderBy = expr.spec.orderBy.map((key) => ({ ...key, expr: keyColumn(key.expr) }));
    return { ...expr, spec: { ...expr.spec, partitionBy: expr.spec.partitionBy.map(keyColumn), orderBy } };
  };

  const keys = [...shared.values()];
  const fields = keys.map(({ name, expr }): Field => ({ name, type: expr.type }));
  const [{ input }] = stages;
  let rewritten: Plan = { kind: 'extend', input, columns: keys, schema: [...input.schema, ...fields] };
  for (const stage of stages) {
    const columns = stage.columns.map((column) => ({ ...column, expr: rewrite(column.expr) }));
    rewritten = {
      ...stage,
      input: rewritten,
      columns,
      schema: stage.schema.toSpliced(input.schema.length, 0, ...fields),
    };
  }
  return { kind: 'drop', input: rewritten, names: keys.map(({ name }) => name), schema: plan.schema };
}

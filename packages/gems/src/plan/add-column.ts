import { descendantsOf, type Expr } from '@gemline/expr';
import { sameName } from '../model';
import { fieldOf, withField } from './build-plan';
import type { NamedExpr, Plan } from './plan';

export function readsColumn(expr: Expr, name: string): boolean {
  return descendantsOf(expr).some((node) => node.kind === 'column' && sameName(node.name, name));
}

function dependsOn(column: NamedExpr, earlier: NamedExpr): boolean {
  return sameName(column.name, earlier.name) || readsColumn(column.expr, earlier.name);
}

/**
 * Like one more `withColumn`. The column joins the `withColumns` at the top of `plan` where that means the same, so
 * that Spark plans windows with one spec as one exchange and one sort.
 */
export function addColumn(plan: Plan, column: NamedExpr): Plan {
  const schema = withField(plan.schema, fieldOf(column));
  if (plan.kind === 'extend' && !plan.columns.some((earlier) => dependsOn(column, earlier))) {
    return { ...plan, columns: [...plan.columns, column], schema };
  }
  return { kind: 'extend', input: plan, columns: [column], schema };
}

import { descendantsOf, UnsupportedError } from '@gemline/expr';
import { sameName, type ExtendPlan, type NamedExpr, type ProjectPlan } from '@gemline/gems';
import { columnNamed, type Column, type Table } from '../columns';
import { optionalColumn, requiredColumn, type Step } from './step/step';

/** Functions that give several rows for one. Where the preview lacks one, it cannot show the other columns either. */
const GENERATOR = /^((pos|variant_)?explode|inline)(_outer)?$|^(stack|json_tuple)$/i;

async function computeAll(outputs: readonly NamedExpr[], input: Table, step: Step): Promise<Column[]> {
  const columns: Column[] = [];
  for (const output of outputs) {
    for (const node of descendantsOf(output.expr)) {
      if (node.kind === 'opaque' && GENERATOR.test(node.name)) throw new UnsupportedError(node.reason);
    }
    await step.pause();
    columns.push(optionalColumn(output, [input], input.rowCount, step, () => requiredColumn(output, input, step)));
  }
  return columns;
}

export async function project(plan: ProjectPlan, input: Table, step: Step): Promise<Table> {
  return { schema: plan.schema, columns: await computeAll(plan.columns, input, step), rowCount: input.rowCount };
}

export async function extend(plan: ExtendPlan, input: Table, step: Step): Promise<Table> {
  const computed = await computeAll(plan.columns, input, step);
  const columns = plan.schema.map(({ name }) => {
    const index = plan.columns.findIndex((output) => sameName(output.name, name));
    return index < 0 ? columnNamed(input, name) : computed[index];
  });
  return { schema: plan.schema, columns, rowCount: input.rowCount };
}

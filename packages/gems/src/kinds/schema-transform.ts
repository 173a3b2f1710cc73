import { quoteName, resolveExpression, typeName, type Field } from '@gemline/expr/internal';
import { z } from 'zod';
import { columnField, counted, isBlank, list, newColumnField, openObject, sqlField, type ConfigPath } from '../model';
import { addColumn, drop, namesOf, type Plan } from '../plan';
import { checkDistinctNames, ONE_INPUT, resolveType, type GemKind, type Lowering } from './rules';

const stepConfig = z.discriminatedUnion('action', [
  openObject({ action: z.literal('add'), target: newColumnField, expression: sqlField }),
  openObject({ action: z.literal('rename'), column: columnField, target: newColumnField }),
  openObject({ action: z.literal('drop'), column: columnField }),
  openObject({ action: z.literal('cast'), column: columnField, type: z.string().default('string') }),
]);
export type SchemaStep = z.infer<typeof stepConfig>;

const config = openObject({ steps: list(stepConfig) });

function rename(plan: Plan, field: Field, to: string, path: ConfigPath, lowering: Lowering): Plan | undefined {
  const schema = plan.schema.map((other) => (other === field ? { ...field, name: to } : other));
  return checkDistinctNames(lowering, namesOf(schema), () => path)
    ? { kind: 'rename', input: plan, from: field.name, to, schema }
    : undefined;
}

function cast(plan: Plan, { name }: Field, typeText: string, path: ConfigPath, lowering: Lowering): Plan | undefined {
  const type = resolveType(lowering, typeText, path);
  if (!type) return undefined;
  const scope = lowering.scope(plan.schema, { kind: 'projection' });
  const { expr, problems } = resolveExpression(`CAST(${quoteName(name)} AS ${typeText}\n)`, scope);
  if (!expr) {
    const [{ span: _placeInCast, ...problem }] = problems;
    lowering.report({ ...problem, message: `${name} cannot become ${typeName(type)}. ${problem.message}`, path });
    return undefined;
  }
  return addColumn(plan, { name, expr: { ...expr, span: undefined }, path });
}

function applyStep(plan: Plan, step: SchemaStep, index: number, lowering: Lowering): Plan | undefined {
  const at = (key: string): ConfigPath => ['steps', index, key];
  if ('target' in step && isBlank(step.target))
    return lowering.fail('required', 'Give the column a name.', at('target'));
  if (step.action === 'add') {
    const expr = lowering.resolve(
      step.expression,
      at('expression'),
      lowering.scope(plan.schema, { kind: 'projection' }),
    );
    return expr && addColumn(plan, { name: step.target, expr, path: at('expression') });
  }
  const field = lowering.column(step.column, at('column'), plan.schema);
  if (!field) return undefined;
  switch (step.action) {
    case 'rename':
      return rename(plan, field, step.target, at('target'), lowering);
    case 'cast': {
      const result = cast(plan, field, step.type, at('type'), lowering);
      if (result) lowering.passName(at('column'), result.schema[plan.schema.indexOf(field)]);
      return result;
    }
    case 'drop':
      if (plan.schema.length === 1)
        return lowering.fail('no-columns', 'This would drop the last column.', at('column'));
      return plan.kind === 'drop' ? drop(plan.input, [...plan.names, field.name]) : drop(plan, [field.name]);
  }
}

export const schemaTransformGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Add, rename, drop or cast columns',
  keywords: 'rename cast retype convert drop remove add column formula calculate computed if case withcolumn',
  describe: ({ steps }) => counted(steps.length, 'step'),
  inputs: ONE_INPUT,
  lower: ({ steps }, lowering) =>
    steps.reduce<Plan | undefined>(
      (plan, step, index) => plan && applyStep(plan, step, index, lowering),
      lowering.inputs[0],
    ),
};

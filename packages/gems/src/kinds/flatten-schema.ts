import { INT, typeName, type Expr, type Field } from '@gemline/expr';
import { z } from 'zod';
import { columnField, freeName, list, openObject, type ConfigPath } from '../model';
import { columnOf, namesOf, project, type NamedExpr, type Plan } from '../plan';
import { checkDistinctNames, ONE_INPUT, type GemKind, type Lowering } from './rules';

const stepConfig = openObject({
  column: columnField,
  keepEmpty: z.boolean().default(true).describe('Keep the row of a null or empty array or map.'),
  position: z.boolean().default(false).describe("Add each element's position, from 0."),
  keepStructs: z.boolean().optional().describe('Leave an element that is a struct in one column.'),
});
export type FlattenStep = z.infer<typeof stepConfig>;

const config = openObject({ steps: list(stepConfig), separator: z.string().default('_') });

/** A struct's fields at every depth, or else the value itself. */
function leavesOf(name: string, expr: Expr, separator: string): NamedExpr[] {
  if (expr.type.kind !== 'struct') return [{ name, expr }];
  return expr.type.fields.flatMap((field, index) =>
    leavesOf(
      name + separator + field.name,
      { kind: 'field', operand: expr, name: field.name, index, type: field.type },
      separator,
    ),
  );
}

/** What one row of an exploded column holds, under the names that the output gives it. */
function explodedFields({ name, type }: Field, separator: string): Field[] | undefined {
  if (type.kind === 'array') return [{ name, type: type.element }];
  if (type.kind !== 'map') return undefined;
  return [
    { name: `${name}${separator}key`, type: type.key },
    { name: `${name}${separator}value`, type: type.value },
  ];
}

function applyStep(
  input: Plan,
  step: FlattenStep,
  path: ConfigPath,
  separator: string,
  lowering: Lowering,
): Plan | undefined {
  const field = lowering.column(step.column, path, input.schema);
  if (!field) return undefined;
  const replace = (source: Plan, columns: readonly NamedExpr[]): Plan | undefined => {
    const plan = project(
      source,
      input.schema.flatMap((other): readonly (Field | NamedExpr)[] => (other === field ? columns : [other])),
    );
    const sameNamedResult = plan.schema.find(({ name }) => name === field.name);
    if (sameNamedResult) lowering.passName(path, sameNamedResult);
    return checkDistinctNames(lowering, namesOf(plan.schema), () => path) ? plan : undefined;
  };
  if (field.type.kind === 'struct') return replace(input, leavesOf(field.name, columnOf(field), separator));

  const exploded = explodedFields(field, separator);
  if (!exploded) {
    return lowering.fail(
      'type-mismatch',
      `${field.name} is ${typeName(field.type)}. Only a struct, an array or a map can be flattened.`,
      path,
    );
  }
  const wanted = step.position ? [{ name: `${field.name}${separator}position`, type: INT }, ...exploded] : exploded;
  const generated = wanted.map(({ name, type }) => ({
    name: freeName(name === field.name ? `${name}_item` : name, namesOf(input.schema)),
    type,
  }));
  const generate: Plan = {
    kind: 'generate',
    input,
    collection: { expr: columnOf(field), path },
    names: namesOf(generated),
    outer: step.keepEmpty,
    position: step.position,
    schema: [...input.schema, ...generated],
  };
  return replace(
    generate,
    wanted.flatMap(({ name }, index) => {
      const expr = columnOf(generated[index]);
      return step.keepStructs ? { name, expr } : leavesOf(name, expr, separator);
    }),
  );
}

export const flattenSchemaGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Transform',
  summary: 'Unnest structs, arrays and maps',
  keywords: 'explode unnest expand json',
  describe: ({ steps }) => steps.map(({ column }) => column).join(', '),
  inputs: ONE_INPUT,

  lower({ steps, separator }, lowering) {
    if (steps.length === 0) return lowering.fail('required', 'Choose a struct, array or map column.', ['steps']);
    return steps.reduce<Plan | undefined>(
      (plan, step, index) => plan && applyStep(plan, step, ['steps', index, 'column'], separator, lowering),
      lowering.inputs[0],
    );
  },
};

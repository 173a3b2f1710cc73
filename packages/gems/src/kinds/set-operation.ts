import {
  arrayType,
  findField,
  sameType,
  typeName,
  widerType,
  type DataType,
  type Field,
  type Schema,
} from '@gemline/expr';
import { z } from 'zod';
import { openObject, PIPELINE_LIMITS } from '../model';
import { project, type Plan } from '../plan';
import { allOf, checkComparable, type GemKind, type Lowering } from './rules';

const config = openObject({
  operation: z.enum(['union', 'intersect', 'except']).default('union'),
  match: z.enum(['name', 'position']).default('name'),
  distinct: z
    .boolean()
    .optional()
    .describe("Remove duplicates. As in Spark's API, by default only a union keeps them."),
  allowMissingColumns: z.boolean().default(false),
});
type SetOperationConfig = z.infer<typeof config>;

export function removesDuplicates({ operation, distinct }: SetOperationConfig): boolean {
  return distinct ?? operation !== 'union';
}

/** For each output column, the fields that feed it. */
function matchByPosition(lowering: Lowering): Field[][] | undefined {
  const schemas = lowering.inputs.map(({ schema }) => schema);
  const odd = schemas.findIndex(({ length }) => length !== schemas[0].length);
  if (odd < 0) return schemas[0].map((_, index) => schemas.map((schema) => schema[index]));
  const { inputs } = lowering.gem;
  return lowering.fail(
    'column-mismatch',
    `${inputs[0]} has ${schemas[0].length} columns and ${inputs[odd]} has ${schemas[odd].length}. Matching by position needs the same number.`,
    ['match'],
  );
}

function matchByName(lowering: Lowering, allowMissing: boolean): Field[][] | undefined {
  const groups = new Map<string, Field[]>();
  for (const field of lowering.inputs.flatMap(({ schema }) => schema)) {
    const key = field.name.toLowerCase();
    groups.set(key, [...(groups.get(key) ?? []), field]);
  }
  const partial = [...groups.values()].find(({ length }) => length < lowering.inputs.length);
  if (!partial || allowMissing) return [...groups.values()];
  const { name } = partial[0];
  const lacking = lowering.inputs.findIndex(({ schema }) => !findField(schema, name));
  return lowering.fail(
    'column-mismatch',
    `${lowering.gem.inputs[lacking]} has no column ${name}. Matching by name needs it in every input.`,
    ['match'],
  );
}

/** How the fields of structs pair up: in order, by name, or by name with null for those that an input lacks. */
type FieldMatch = 'position' | 'name' | 'nameOrNull';

/** As Spark's `unionByName`, which matches fields by name within structs and arrays, but not within maps. */
function unitedType(left: DataType, right: DataType, match: FieldMatch): DataType | undefined {
  if (match !== 'position' && left.kind === 'array' && right.kind === 'array') {
    const element = unitedType(left.element, right.element, match);
    return element && arrayType(element);
  }
  if (match === 'position' || left.kind !== 'struct' || right.kind !== 'struct') return widerType([left, right]);
  if (sameType(left, right)) return left;
  const added = right.fields.filter(({ name }) => !findField(left.fields, name));
  const fields = allOf(
    [...left.fields, ...added].map((field) => {
      const other = findField(added.includes(field) ? left.fields : right.fields, field.name);
      if (!other) return match === 'nameOrNull' ? field : undefined;
      const type = unitedType(field.type, other.type, match);
      return type && { name: field.name, type };
    }),
  );
  return fields && { kind: 'struct', fields };
}

function typeOfAll([first, ...others]: readonly Field[], match: FieldMatch): DataType | undefined {
  return others.reduce<DataType | undefined>((all, { type }) => all && unitedType(all, type, match), first.type);
}

function widen(lowering: Lowering, fields: readonly Field[], match: FieldMatch): Field | undefined {
  const [first] = fields;
  const type = typeOfAll(fields, match);
  if (type) return sameType(type, first.type) ? first : { name: first.name, type };
  const types = [...new Set(fields.map((field) => typeName(field.type)))].join(' and ');
  const lacksFields = match === 'name' && typeOfAll(fields, 'nameOrNull') !== undefined;
  const reason = lacksFields
    ? 'their fields differ. Allow missing columns to fill them with null'
    : 'no type holds both';
  return lowering.fail('type-mismatch', `${first.name} is ${types} in different inputs, and ${reason}.`, ['match']);
}

/** Only `union` has a by-name form in Spark, so the others put the columns in order first. */
function inOrderOf(schema: Schema, input: Plan): Plan {
  const fields = schema.flatMap(({ name }) => findField(input.schema, name) ?? []);
  return fields.every((field, index) => field === input.schema[index]) ? input : project(input, fields);
}

export const setOperationGem: GemKind<SetOperationConfig> = {
  config,
  category: 'Combine and split',
  summary: 'Union, intersect or subtract inputs',
  keywords: 'union append stack concatenate intersect except minus',
  describe: ({ operation, match }) => `${operation} by ${match}`,
  inputs: { min: 2, max: PIPELINE_LIMITS.inputs },

  lower(settings, lowering) {
    const { operation, match, allowMissingColumns } = settings;
    const byName = match === 'name';
    const groups = byName
      ? matchByName(lowering, allowMissingColumns && operation === 'union')
      : matchByPosition(lowering);
    const unionMatch = allowMissingColumns ? 'nameOrNull' : 'name';
    const fieldMatch = byName && operation === 'union' ? unionMatch : 'position';
    const schema = groups && allOf(groups.map((fields) => widen(lowering, fields, fieldMatch)));
    if (!schema) return undefined;

    const distinct = removesDuplicates(settings);
    const comparesRows = distinct || operation !== 'union';
    if (comparesRows && !schema.every(({ name, type }) => checkComparable(lowering, type, name, ['operation'])))
      return undefined;
    if (operation === 'union') {
      const union: Plan = { kind: 'setOperation', operation, inputs: lowering.inputs, byName, schema };
      return distinct ? { kind: 'distinct', input: union, schema } : union;
    }
    const inputs = byName ? lowering.inputs.map((input) => inOrderOf(schema, input)) : lowering.inputs;
    return { kind: 'setOperation', operation: distinct ? operation : `${operation}All`, inputs, byName: false, schema };
  },
};

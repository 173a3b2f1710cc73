import { containsKind, exprKey, mapChildren, quoteName, quoteString, type DataType, type Expr } from '@gemline/expr';
import { inputRelations, resolveExpression } from '@gemline/expr/internal';
import type { Plan } from '@gemline/gems';
import type { JobContext } from '../context/job-context';

/** SQL that converts one map, given SQL that converts any of its values. Absent when the values hold no map. */
type MapConversion = (map: string, convertValue?: string) => string;

const toEntries: MapConversion = (map, convertValue) =>
  `sort_array(map_entries(${convertValue ? `transform_values(${map}, (k, v) -> ${convertValue})` : map}))`;

const fromEntries: MapConversion = (entries, convertValue) =>
  `map_from_arrays(${entries}.key, ${convertValue ? `transform(${entries}.value, v -> ${convertValue})` : `${entries}.value`})`;

/** SQL that converts each map in a value of this type. */
function convertMaps(value: string, type: DataType, conversion: MapConversion): string {
  if (!containsKind(type, 'map')) return value;
  if (type.kind === 'array') return `transform(${value}, v -> ${convertMaps('v', type.element, conversion)})`;
  if (type.kind === 'map')
    return conversion(value, containsKind(type.value, 'map') ? convertMaps('v', type.value, conversion) : undefined);
  const fields = (type.kind === 'struct' ? type.fields : []).map(
    (field) =>
      `${quoteString(field.name)}, ${convertMaps(`${value}.${quoteName(field.name)}`, field.type, conversion)}`,
  );
  return `CASE WHEN ${value} IS NOT NULL THEN named_struct(${fields.join(', ')}) END`;
}

/** `type` is that of the key, with its maps as maps. */
function converted(operand: Expr, type: DataType, conversion: MapConversion, { analysis }: JobContext): Expr {
  const { semantics, parameters } = analysis;
  const schema = [{ name: 'operand', type: operand.type }];
  const sql = convertMaps('operand', type, conversion);
  const { expr } = resolveExpression(sql, {
    relations: inputRelations(schema),
    placement: { kind: 'projection' },
    semantics,
    parameters,
  });
  if (!expr) throw new Error(`The maps in a key cannot be converted by ${sql}.`);
  const fill = (node: Expr): Expr => (node.kind === 'column' ? operand : mapChildren(node, fill));
  return fill(expr);
}

/**
 * Spark 4.2 sorts a map to group by it, and in some plans that turns a null among its numbers into 0. So the job groups
 * by the sorted entries instead, and makes a map of them again afterwards.
 */
export function withMapKeysAsEntries(plan: Plan, job: JobContext): Plan {
  if (plan.kind !== 'aggregate') return plan;
  const mapKeys = plan.groupBy.filter(({ expr }) => containsKind(expr.type, 'map'));
  if (mapKeys.length === 0) return plan;

  const entriesOf = (key: Expr): Expr => converted(key, key.type, toEntries, job);
  const identities = new Set(mapKeys.map(({ expr }) => exprKey(expr)));
  const throughEntries = (expr: Expr): Expr =>
    identities.has(exprKey(expr))
      ? converted(entriesOf(expr), expr.type, fromEntries, job)
      : mapChildren(expr, throughEntries);
  const groupBy = plan.groupBy.map((key) => (mapKeys.includes(key) ? { ...key, expr: entriesOf(key.expr) } : key));
  const aggregates = plan.aggregates.map((output) => ({ ...output, expr: throughEntries(output.expr) }));
  const schema = plan.schema.map((field, index) => ({ ...field, type: groupBy[index]?.expr.type ?? field.type }));
  const columns = mapKeys.map((key) => {
    const entries: Expr = { kind: 'column', ...schema[plan.groupBy.indexOf(key)] };
    return { name: key.name, expr: converted(entries, key.expr.type, fromEntries, job) };
  });
  return { kind: 'extend', input: { ...plan, groupBy, aggregates, schema }, columns, schema: plan.schema };
}

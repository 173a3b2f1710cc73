import { isDatetime, isIntegral, isOrderable, quoteName, type Expr, type Field, type Schema } from '@gemline/expr';
import { snakeCase } from '../../model';

const CHOICES_OFFERED = 3;

/** As a word of its own: `orderId` is an id, and `paid` is not. */
function isId({ name }: Field): boolean {
  return /(^|_)(id|uuid|key)$/.test(snakeCase(name));
}

function bestColumns(schema: Schema, taken: readonly Expr[], score: (field: Field) => number): string[] {
  const isTaken = (name: string): boolean => taken.some((key) => key.kind === 'column' && key.name === name);
  return schema
    .filter(({ name, type }) => isOrderable(type) && !isTaken(name))
    .toSorted((a, b) => score(b) - score(a))
    .slice(0, CHOICES_OFFERED)
    .map(({ name }) => quoteName(name));
}

/** The columns that people most likely order by, as expressions: times, then ids. */
export function likelyOrderKeys(schema: Schema, taken: readonly Expr[]): string[] {
  return bestColumns(schema, taken, (field) => (isDatetime(field.type) ? 2 : Number(isId(field))));
}

/** The columns that people most likely partition by: the id of something else, then text. A leading id is the row's own. */
export function likelyPartitionKeys(schema: Schema, taken: readonly Expr[]): string[] {
  return bestColumns(schema, taken, (field) => {
    if (isId(field)) return field === schema[0] ? 0 : 3;
    return field.type.kind === 'string' ? 2 : Number(isIntegral(field.type));
  });
}

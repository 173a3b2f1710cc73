import { z } from 'zod';

/** An object schema that keeps keys it does not know, so that saving a file loses nothing, yet is typed without them. */
export function openObject<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.looseObject(shape) as unknown as z.ZodObject<Shape>;
}

/** Every field has a default, because a half-finished gem is a valid file. */
export const text = z.string().default('');

export function list<Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> {
  return z.array(item).default(() => []);
}

/** What a field's text is: SQL over the input, the plain name of an input's column, or the name of a new column. */
export type FieldRole = 'expression' | 'column' | 'newColumn';

export const FIELD_ROLES = z.registry<{ role: FieldRole }>();

/** A kind declares its fields' roles by building its config from these. */
export const sqlText = z.string().register(FIELD_ROLES, { role: 'expression' });
export const columnName = z.string().register(FIELD_ROLES, { role: 'column' });
export const newColumnName = z.string().register(FIELD_ROLES, { role: 'newColumn' });

export const sqlField = sqlText.default('');
export const columnField = columnName.default('');
export const newColumnField = newColumnName.default('');

export const targetConfig = openObject({ target: newColumnField, expression: sqlField });
export type TargetExpression = z.infer<typeof targetConfig>;

export const orderKeyConfig = openObject({
  expression: sqlField,
  direction: z.enum(['asc', 'desc']).default('asc'),
  nulls: z.enum(['first', 'last']).optional(),
});
export type OrderKey = z.infer<typeof orderKeyConfig>;

export const columnConfig = openObject({ name: newColumnField, type: z.string().default('string') });
export type ColumnDeclaration = z.infer<typeof columnConfig>;

const offset = z.union([z.number(), z.string()]);

const boundConfig = z.union([
  z.enum(['unboundedPreceding', 'currentRow', 'unboundedFollowing']),
  z.strictObject({ preceding: offset }),
  z.strictObject({ following: offset }),
]);
export type BoundConfig = z.infer<typeof boundConfig>;

export const frameConfig = z.discriminatedUnion('type', [
  openObject({ type: z.literal('default') }),
  openObject({
    type: z.enum(['rows', 'range']),
    start: boundConfig.default('unboundedPreceding'),
    end: boundConfig.default('currentRow'),
  }),
]);
export type FrameConfig = z.infer<typeof frameConfig>;

import { z } from 'zod';
import { openObject } from './open-object';

/** Every field has a default, because a half-finished gem is a valid file. */
export const text = z.string().default('');

export function list<Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> {
  return z.array(item).default(() => []);
}

export const targetConfig = openObject({ target: text, expression: text });
export type TargetExpression = z.infer<typeof targetConfig>;

export const orderKeyConfig = openObject({
  expression: text,
  direction: z.enum(['asc', 'desc']).default('asc'),
  nulls: z.enum(['first', 'last']).optional(),
});
export type OrderKey = z.infer<typeof orderKeyConfig>;

export const columnConfig = openObject({ name: text, type: z.string().default('string') });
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

import { z } from 'zod';

/** An object schema that keeps keys it does not know, so that saving a file loses nothing, yet is typed without them. */
export function openObject<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.looseObject(shape) as unknown as z.ZodObject<Shape>;
}

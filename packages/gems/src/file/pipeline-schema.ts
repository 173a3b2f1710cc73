import { z } from 'zod';
import { GEM_KINDS } from '../kinds/registry';
import { gemFields, list, openObject, pipelineFields, type Gem } from '../model';

const id = z.string().min(1);

const [firstGem, ...otherGems] = Object.entries(GEM_KINDS).map(([type, kind]) =>
  openObject({ id, type: z.literal(type), ...gemFields, config: (kind.config as z.ZodType).prefault({}) }),
);

// The compiler cannot follow the pairing of type and config through `Object.entries`.
const gemSchema = z.discriminatedUnion('type', [firstGem, ...otherGems]) as unknown as z.ZodType<Gem>;

/** A pipeline file whose every gem this Gemline can read. */
export const pipelineSchema = openObject({ ...pipelineFields, gems: list(gemSchema) });

const anyGemSchema = openObject({ id, type: z.string().min(1), ...gemFields, config: z.unknown().optional() });

/** A gem as a file holds it. Its type and its config may be any. */
export type SavedGem = z.infer<typeof anyGemSchema>;

/** A pipeline file, before its gems' configs are read. */
export const outlineSchema = openObject({ ...pipelineFields, gems: list(anyGemSchema) });

/** What is stored and served: a pipeline, which may also hold gems that cannot be read. */
export const savedPipelineSchema = openObject({
  ...pipelineFields,
  gems: list(z.union([gemSchema, anyGemSchema]) as z.ZodType<Gem>),
});

import { z } from 'zod';
import { GEM_KINDS, type GemConfig, type GemType } from '../kinds/registry';
import { list, text } from './config-parts';
import { openObject } from './open-object';

export const FORMAT_VERSION = 1;

const positionSchema = openObject({ x: z.number(), y: z.number() });
export type Position = z.infer<typeof positionSchema>;

const gemId = z.string().min(1);

const gemFields = {
  inputs: list(z.string()).describe('Upstream gems in port order, as "id" or "id.port". "" is an open port.'),
  position: positionSchema.optional(),
  disabled: z.boolean().optional().describe('A gem that is switched off passes its first input through.'),
  dismissed: z.array(z.string()).optional().describe('Codes of advice that is not shown for this gem.'),
};

export type GemOf<Type extends GemType> = z.infer<z.ZodObject<typeof gemFields>> & {
  id: string;
  type: Type;
  config: GemConfig<Type>;
};
export type Gem = { [Type in GemType]: GemOf<Type> }[GemType];

const [firstGem, ...otherGems] = Object.entries(GEM_KINDS).map(([type, kind]) =>
  openObject({ id: gemId, type: z.literal(type), ...gemFields, config: (kind.config as z.ZodType).prefault({}) }),
);

// The compiler cannot follow the pairing of type and config through `Object.entries`.
const gemSchema = z.discriminatedUnion('type', [firstGem, ...otherGems]) as unknown as z.ZodType<Gem>;

const parameterSchema = openObject({
  name: text,
  type: z.string().default('string'),
  default: z.union([z.string(), z.number(), z.boolean()]).default(''),
  description: z.string().optional(),
});
export type Parameter = z.infer<typeof parameterSchema>;

const noteSchema = openObject({
  id: z.string().min(1),
  text,
  position: positionSchema,
  width: z.number().optional(),
  height: z.number().optional(),
});
export type Note = z.infer<typeof noteSchema>;

const settingsSchema = openObject({
  timeZone: z.string().default('UTC'),
  sparkVersion: z.enum(['4', '3.5']).optional().describe('The Spark that the exported code must run on. 4 by default.'),
});

export const pipelineSchema = openObject({
  version: z.literal(FORMAT_VERSION),
  name: z.string(),
  description: z.string().optional(),
  settings: settingsSchema.prefault({}),
  parameters: z.array(parameterSchema).optional(),
  gems: list(gemSchema),
  notes: z.array(noteSchema).optional(),
});
export type Pipeline = z.infer<typeof pipelineSchema>;

export function emptyPipeline(name: string): Pipeline {
  return { version: FORMAT_VERSION, name, settings: { timeZone: 'UTC' }, gems: [] };
}

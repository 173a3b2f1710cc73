import { z } from 'zod';
import { list, openObject, text } from './config-parts';

export const FORMAT_VERSION = 1;

const positionSchema = openObject({ x: z.number(), y: z.number() });
export type Position = z.infer<typeof positionSchema>;

/** What every gem has, whatever its type. */
export const gemFields = {
  inputs: list(z.string()).describe('Upstream gems in port order, as "id" or "id.port". "" is an open port.'),
  position: positionSchema.optional(),
  disabled: z.boolean().optional().describe('A gem that is switched off passes its first input through.'),
  comment: z.string().optional().describe('Shown in its form, and written into its function.'),
  dismissed: z.array(z.string()).optional().describe('Codes of advice that is not shown for this gem.'),
};

/**
 * Each type of gem with its config. The registry fills it in, so that a gem is typed everywhere while this folder
 * imports no kind.
 */
export interface GemConfigs {
  Placeholder: PlaceholderConfig;
}

/** Stands for a gem that this Gemline cannot read, and holds what the file said so that it is saved back unchanged. */
export interface PlaceholderConfig {
  readonly savedType: string;
  readonly savedConfig?: unknown;
  readonly reason: string;
  /** The outputs that other gems read by name. */
  readonly ports?: readonly string[];
}

export type GemOf<Type extends keyof GemConfigs> = z.infer<z.ZodObject<typeof gemFields>> & {
  id: string;
  type: Type;
  config: GemConfigs[Type];
};
export type Gem = { [Type in keyof GemConfigs]: GemOf<Type> }[keyof GemConfigs];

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

export const pipelineFields = {
  version: z.literal(FORMAT_VERSION),
  name: z.string(),
  description: z.string().optional(),
  settings: settingsSchema.prefault({}),
  parameters: z.array(parameterSchema).optional(),
  gems: list(z.custom<Gem>()),
  notes: z.array(noteSchema).optional(),
};
export type Pipeline = z.infer<z.ZodObject<typeof pipelineFields>>;

/** Gems that read each other. */
export type Graph = Pick<Pipeline, 'gems'>;

/** One click that settles a diagnostic. `gems` take the gem's place; the last of them keeps its id. */
export interface Fix {
  readonly label: string;
  readonly gems: readonly Gem[];
  /** The gem stays as it is, and later gems with the same id get free ones. */
  readonly renamesCopies?: boolean;
}

export function emptyPipeline(name: string): Pipeline {
  return { version: FORMAT_VERSION, name, settings: { timeZone: 'UTC' }, gems: [] };
}

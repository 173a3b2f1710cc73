import { didYouMean } from '@gemline/expr/internal';
import type { z } from 'zod';
import { GEM_TYPES, isGemType, kindOf } from '../kinds/registry';
import type { Gem, PlaceholderConfig } from '../model';
import type { SavedGem } from './pipeline-schema';

/** More values than this could give more issues than fit on the stack. */
const FEW_VALUES = 20_000;

/** Zod otherwise collects an issue for every wrong row, and overflows the stack when it passes them on. */
const FIRST_ISSUE_ONLY: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };

function isSmall(json: unknown): boolean {
  const pending = [json];
  for (const value of pending) {
    if (typeof value !== 'object' || value === null) continue;
    for (const item of Array.isArray(value) ? value : Object.values(value)) {
      if (pending.push(item) > FEW_VALUES) return false;
    }
  }
  return true;
}

/** `safeParse` for JSON of any size. */
export function parseLarge<Data>(schema: z.ZodType<Data>, json: unknown): z.ZodSafeParseResult<Data> {
  return schema.safeParse(json, isSmall(json) ? undefined : FIRST_ISSUE_ONLY);
}

/** The end of a sentence: ", at config.count: expected number." */
export function describeIssue(issue: z.core.$ZodIssue, within: readonly PropertyKey[]): string {
  const steps = [...within, ...issue.path].map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  const place = steps.join('');
  const isTableRow = /\.config\.rows\[\d+\]$/.test(place);
  const advice = isTableRow ? ' A row is a list of cells in the order of the columns, such as [1, "a"].' : '';
  return `${place && `, at ${place.slice(1)}`}: ${issue.message.replace(/^Invalid input: /, '')}.${advice}`;
}

export function savedGem(gem: SavedGem): SavedGem {
  const { savedType, savedConfig } = (gem.config ?? {}) as Partial<PlaceholderConfig>;
  const isPlaceholder = gem.type === 'Placeholder' && typeof savedType === 'string';
  return isPlaceholder ? savedGem({ ...gem, type: savedType, config: savedConfig }) : gem;
}

function placeholderFor(gem: SavedGem, reason: string, graph: readonly SavedGem[]): Gem {
  const refs = graph.flatMap(({ inputs }) => inputs).filter((ref) => ref.startsWith(`${gem.id}.`));
  const ports = [...new Set(refs)]
    .filter((ref) => !graph.some(({ id }) => id === ref))
    .map((ref) => ref.slice(gem.id.length + 1));
  const config = { savedType: gem.type, savedConfig: gem.config, reason, ...(ports.length > 0 && { ports }) };
  return { ...gem, type: 'Placeholder', config };
}

/** The gem, or a placeholder for it. A large config that is wrong is refused, as nobody could mend it in place. */
export function restoreGem(given: SavedGem, graph: readonly SavedGem[]): Gem | z.ZodError {
  const gem = savedGem(given);
  const { type, config = {} } = gem;
  if (!isGemType(type)) {
    const reason = `This Gemline has no gem of type ${type}. Update Gemline, or replace the gem.${didYouMean(type, GEM_TYPES)}`;
    return placeholderFor(gem, reason, graph);
  }
  const parsed = parseLarge(kindOf({ type }).config, config);
  if (parsed.success) return { ...gem, config: parsed.data } as Gem;
  if (!isSmall(config)) return parsed.error;
  const issue = describeIssue(parsed.error.issues[0], ['config']);
  return placeholderFor(gem, `This ${type} cannot be read${issue} Mend the file, or replace the gem.`, graph);
}

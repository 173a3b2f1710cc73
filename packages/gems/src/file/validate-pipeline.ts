import type { z } from 'zod';
import type { Diagnostic } from '../diagnostic';
import { GEM_TYPES } from '../kinds/registry';
import { PIPELINE_LIMITS } from '../limits';
import { FORMAT_VERSION, pipelineSchema, type Pipeline } from './pipeline';

export type ParsedPipeline =
  | { readonly pipeline: Pipeline; readonly diagnostics: readonly [] }
  | { readonly pipeline?: undefined; readonly diagnostics: readonly Diagnostic[] };

const ISSUES_SHOWN = 5;

/** Zod otherwise collects an issue for every wrong row, and overflows the stack when it passes them on. */
const FIRST_ISSUE_ONLY: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };

export function refuse(...messages: string[]): ParsedPipeline {
  return { diagnostics: messages.map((message) => ({ severity: 'error', code: 'invalid-pipeline', message })) };
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const place = issue.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  const isGemType = /^\.gems\[\d+\]\.type$/.test(place);
  const isTableRow = /^\.gems\[\d+\]\.config\.rows\[\d+\]$/.test(place);
  const reason = isGemType ? `expected one of ${GEM_TYPES.join(', ')}` : issue.message.replace(/^Invalid input: /, '');
  const advice = isTableRow ? ' A row is a list of cells in the order of the columns, such as [1, "a"].' : '';
  return `This is not a pipeline file${place && `, at ${place.slice(1)}`}: ${reason}.${advice}`;
}

/** Why this Gemline cannot read a pipeline of any shape. */
export function versionOrGemsRefusal(json: unknown): string | undefined {
  const { version, gems } = (json ?? {}) as { version?: unknown; gems?: unknown };
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    return `This pipeline has format version ${version}, from a newer Gemline; this one reads version ${FORMAT_VERSION}. Update Gemline to open it.`;
  }
  return Array.isArray(gems) && gems.length > PIPELINE_LIMITS.gems
    ? `This pipeline has ${gems.length} gems, and the limit is ${PIPELINE_LIMITS.gems}.`
    : undefined;
}

/** More values than this could give more issues than fit on the stack. */
const FEW_VALUES = 20_000;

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

export function validatePipeline(json: unknown): ParsedPipeline {
  const parsed = pipelineSchema.safeParse(json, isSmall(json) ? undefined : FIRST_ISSUE_ONLY);
  if (parsed.success) return { pipeline: parsed.data, diagnostics: [] };
  return refuse(...parsed.error.issues.slice(0, ISSUES_SHOWN).map(describeIssue));
}

/** What a workspace holds opens whole, even where it was stored before a limit on size was set. */
export function parseStoredPipeline(json: unknown): ParsedPipeline {
  const refusal = versionOrGemsRefusal(json);
  return refusal ? refuse(refusal) : validatePipeline(json);
}

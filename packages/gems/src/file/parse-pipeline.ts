import type { z } from 'zod';
import type { Diagnostic } from '../diagnostic';
import { GEM_TYPES } from '../kinds/registry';
import { PIPELINE_LIMITS } from '../limits';
import { FORMAT_VERSION, pipelineSchema, type Pipeline } from './pipeline';

export type ParsedPipeline =
  | { readonly pipeline: Pipeline; readonly diagnostics: readonly [] }
  | { readonly pipeline?: undefined; readonly diagnostics: readonly Diagnostic[] };

const ISSUES_SHOWN = 5;

function refuse(...messages: string[]): ParsedPipeline {
  return { diagnostics: messages.map((message) => ({ severity: 'error', code: 'invalid-pipeline', message })) };
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const place = issue.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`)).join('');
  const isGemType = /^\.gems\[\d+\]\.type$/.test(place);
  const reason = isGemType ? `expected one of ${GEM_TYPES.join(', ')}` : issue.message.replace(/^Invalid input: /, '');
  return `This is not a pipeline file${place && `, at ${place.slice(1)}`}: ${reason}.`;
}

export function parsePipeline(json: unknown): ParsedPipeline {
  const { version, gems } = (json ?? {}) as { version?: unknown; gems?: unknown };
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    return refuse(
      `This pipeline has format version ${version}, from a newer Gemline; this one reads version ${FORMAT_VERSION}. Update Gemline to open it.`,
    );
  }
  if (Array.isArray(gems) && gems.length > PIPELINE_LIMITS.gems) {
    return refuse(`This pipeline has ${gems.length} gems, and the limit is ${PIPELINE_LIMITS.gems}.`);
  }
  const parsed = pipelineSchema.safeParse(json);
  if (parsed.success) return { pipeline: parsed.data, diagnostics: [] };
  return refuse(...parsed.error.issues.slice(0, ISSUES_SHOWN).map(describeIssue));
}

export function parsePipelineText(text: string): ParsedPipeline {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    return refuse(`This is not a pipeline file, as it is not valid JSON: ${(error as Error).message}`);
  }
  return parsePipeline(json);
}

/** Keys come in the schema's order, so that saving an unchanged pipeline gives the same bytes. */
export function serializePipeline(pipeline: Pipeline): string {
  return `${JSON.stringify(pipelineSchema.safeParse(pipeline).data ?? pipeline, null, 2)}\n`;
}

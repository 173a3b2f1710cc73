import { z } from 'zod';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { FORMAT_VERSION, PIPELINE_LIMITS, type Gem, type Pipeline } from '../model';
import { oversizedList, oversizedText } from './file-size';
import { outlineSchema, type SavedGem } from './pipeline-schema';
import { describeIssue, parseLarge, restoreGem, savedGem } from './restore-gem';

export type ParsedPipeline =
  | { readonly pipeline: Pipeline; readonly diagnostics: readonly [] }
  | { readonly pipeline?: undefined; readonly diagnostics: readonly Diagnostic[] };

const ISSUES_SHOWN = 5;

function refuse(...messages: string[]): ParsedPipeline {
  return { diagnostics: messages.map((message) => ({ severity: 'error', code: 'invalid-pipeline', message })) };
}

function versionRefusal(json: unknown): string | undefined {
  const { version } = (json ?? {}) as { version?: unknown };
  if (typeof version !== 'number' || version <= FORMAT_VERSION) return undefined;
  return `This pipeline has format version ${version}, from a newer Gemline; this one reads version ${FORMAT_VERSION}. Update Gemline to open it.`;
}

function gemCountRefusal(json: unknown): string | undefined {
  const { gems } = (json ?? {}) as { gems?: unknown };
  if (!Array.isArray(gems) || gems.length <= PIPELINE_LIMITS.gems) return undefined;
  return `This pipeline has ${gems.length} gems, and the limit is ${PIPELINE_LIMITS.gems}.`;
}

function refuseIssues(issues: readonly z.core.$ZodIssue[], within: readonly PropertyKey[] = []): ParsedPipeline {
  const shown = issues.slice(0, ISSUES_SHOWN).map((issue) => describeIssue(issue, within));
  return refuse(...shown.map((issue) => `This is not a pipeline file${issue}`));
}

/** Gem by gem, so that one which cannot be read costs only itself. */
function restorePipeline(json: unknown): ParsedPipeline {
  const outline = parseLarge(outlineSchema, json);
  if (!outline.success) return refuseIssues(outline.error.issues);
  const gems: Gem[] = [];
  for (const [index, saved] of outline.data.gems.entries()) {
    const restored = restoreGem(saved, outline.data.gems);
    if (restored instanceof z.ZodError) return refuseIssues(restored.issues, ['gems', index, 'config']);
    gems.push(restored);
  }
  return { pipeline: { ...outline.data, gems }, diagnostics: [] };
}

export function parsePipeline(json: unknown): ParsedPipeline {
  const refusal = versionRefusal(json) ?? gemCountRefusal(json) ?? oversizedList(json);
  return refusal ? refuse(refusal) : restorePipeline(json);
}

/** What a workspace holds opens whole, even where it was stored before a limit on size was set. */
export function parseStoredPipeline(json: unknown): ParsedPipeline {
  const refusal = versionRefusal(json);
  return refusal ? refuse(refusal) : restorePipeline(json);
}

export function parsePipelineText(text: string): ParsedPipeline {
  const refusal = oversizedText(text);
  if (refusal) return refuse(refusal);
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    return refuse(`This is not a pipeline file, as it is not valid JSON: ${(error as Error).message}`);
  }
  return parsePipeline(json);
}

/** The pipeline as a file holds it: each placeholder is again the gem that it stands for. */
export function savedForm(pipeline: Pipeline): Omit<Pipeline, 'gems'> & { gems: SavedGem[] } {
  return { ...pipeline, gems: pipeline.gems.map(savedGem) };
}

/** Keys come in the schema's order, so that saving an unchanged pipeline gives the same bytes. */
export function serializePipeline(pipeline: Pipeline): string {
  return `${JSON.stringify(savedForm(restorePipeline(pipeline).pipeline ?? pipeline), null, 2)}\n`;
}

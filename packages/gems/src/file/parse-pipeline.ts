import { oversizedList, oversizedText } from './file-size';
import { pipelineSchema, type Pipeline } from './pipeline';
import { refuse, validatePipeline, versionOrGemsRefusal, type ParsedPipeline } from './validate-pipeline';

export type { ParsedPipeline };

export function parsePipeline(json: unknown): ParsedPipeline {
  const refusal = versionOrGemsRefusal(json) ?? oversizedList(json);
  return refusal ? refuse(refusal) : validatePipeline(json);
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

/** Keys come in the schema's order, so that saving an unchanged pipeline gives the same bytes. */
export function serializePipeline(pipeline: Pipeline): string {
  return `${JSON.stringify(pipelineSchema.safeParse(pipeline).data ?? pipeline, null, 2)}\n`;
}

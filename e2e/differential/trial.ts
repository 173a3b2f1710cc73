import { parsePipeline, type Pipeline } from '@gemline/gems';
import { PreviewSession, type FileAccess, type Preview } from '@gemline/runtime';
import type { TableConfig } from './generate/tables';

export interface GemJson {
  readonly id: string;
  readonly type: string;
  readonly inputs?: readonly string[];
  readonly config: object;
}

/** An expression that goes to Spark as the user wrote it. What the preview refuses cannot be exported, so it goes this way. */
export interface Probe {
  readonly table: TableConfig;
  readonly timeZone: string;
  readonly expression: string;
  /** It stands in an Aggregate, and not in a Reformat. */
  readonly aggregates?: boolean;
}

/** What one seed generates. */
export interface Trial {
  readonly pipeline: Pipeline;
  readonly refused: readonly Probe[];
}

export function pipelineOf(timeZone: string, gems: readonly GemJson[]): Pipeline {
  const parsed = parsePipeline({ version: 1, name: 'trial', settings: { timeZone }, gems });
  if (!parsed.pipeline) throw new Error(`The generator made no pipeline: ${JSON.stringify(parsed.diagnostics)}`);
  return parsed.pipeline;
}

export function tableGem(config: TableConfig, id = 'input'): GemJson {
  return { id, type: 'Table', config };
}

const NO_FILES: FileAccess = {
  stat: () => Promise.resolve(undefined),
  read: () => Promise.resolve(new Uint8Array()),
  list: () => Promise.resolve([]),
};

export function previewOf(pipeline: Pipeline): Promise<Preview> {
  return new PreviewSession(NO_FILES).run(pipeline);
}

import type { Pipeline } from '@gemline/gems';
import { pipelineOf, type GemJson } from '@gemline/gems/testing';
import { PreviewSession, type FileAccess, type Preview } from '@gemline/runtime';
import type { TableConfig } from './generate/tables';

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

export function pipelineInZone(timeZone: string, gems: readonly GemJson[]): Pipeline {
  return pipelineOf(gems, { name: 'trial', settings: { timeZone } });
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

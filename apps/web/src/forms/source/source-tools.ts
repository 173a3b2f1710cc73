import type { Pipeline, SourceConfig } from '@gemline/gems';
import { readInWorker } from '../../uploads/read-in-worker';
import type { Detected } from '../../uploads/reader/detect-source';
import { uploadData } from '../../uploads/upload-data';

export interface SourceTools {
  readonly uploadData: typeof uploadData;
  detectSource(config: SourceConfig, pipeline: Pipeline): Promise<Detected>;
  withCleanCopy(config: SourceConfig, pipeline: Pipeline, reason: string): Promise<Detected>;
}

/** The slow steps of a task on a Source's file. The signal cancels its reading. */
export function sourceTools(signal: AbortSignal): SourceTools {
  return {
    uploadData,
    detectSource: (config, pipeline) => readInWorker('detectSource', config, pipeline, signal),
    withCleanCopy: (config, pipeline, reason) => readInWorker('withCleanCopy', { config, reason }, pipeline, signal),
  };
}

import { sourceOptions, withOptions } from '../kinds/formats/read-options';
import type { SourceConfig } from '../kinds/formats/source-config';
import { escapeRuntimeText, textWithDefaults } from '../kinds/source/runtime-text';
import { previewPath } from '../kinds/source/source-location';
import { emptyPipeline, snakeCase, type Gem, type Pipeline } from '../model';
import { resolveParameters } from './parameters';

/** A gem id from a file's name: `Orders 2024.csv.gz` gives `orders_2024`. */
export function sourceIdFor(path: string): string {
  const fileName = path.split(/[\\/]/).findLast((part) => part !== '') ?? '';
  const id = snakeCase(fileName.replace(/(?<=.)\.\w+(?:\.gz)?$/i, ''));
  return /^\p{L}/u.test(id) ? id : snakeCase(`source ${id}`);
}

/** A data file as a pipeline of one Source, with everything left to be detected. */
export function dataFilePipeline(path: string): Pipeline {
  const id = sourceIdFor(path);
  const source: Gem = { id, type: 'Source', inputs: [], config: { format: '', path: escapeRuntimeText(path) } };
  return { ...emptyPipeline(id), gems: [source] };
}

/** The local file or folder that the preview reads for a Source, with parameters at their defaults. */
export function dataFileOf(config: SourceConfig, { parameters = [], settings }: Pipeline): string | undefined {
  const path = previewPath(config);
  const defaults = resolveParameters(parameters, settings.timeZone, () => undefined);
  return path === undefined ? undefined : textWithDefaults(path, defaults, settings.timeZone);
}

export function dataFilesOf(pipeline: Pipeline): string[] {
  const paths = pipeline.gems.flatMap((gem) => (gem.type === 'Source' && dataFileOf(gem.config, pipeline)) || []);
  return [...new Set(paths)];
}

/** Reads the sample file itself. Options that only go to Spark belong to the production location. */
export function withoutProduction(config: SourceConfig): SourceConfig {
  const { samplePath: path = '', ...rest } = config;
  return { ...rest, format: '', path, options: withOptions({}, sourceOptions(config).known) };
}

/** The pipeline with each sample file in place of its production location, for running on Spark over the samples. */
export function withSampleLocations(pipeline: Pipeline): Pipeline {
  const gems = pipeline.gems.map((gem): Gem =>
    gem.type === 'Source' && gem.config.samplePath ? { ...gem, config: withoutProduction(gem.config) } : gem,
  );
  return { ...pipeline, gems };
}

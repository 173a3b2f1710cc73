import type { SparkVersion } from '@gemline/expr';
import type { Pipeline } from '@gemline/gems';
import { Option } from 'commander';

export function languageOption(): Option {
  return new Option('--lang <language>', 'the language of the code').choices(['python', 'scala']);
}

export function sparkVersionOption(help: string): Option {
  return new Option('--spark <version>', help).choices(['4', '3.5']);
}

/** `--spark`, where it is given, overrides the pipeline's setting. */
export function forSpark(pipeline: Pipeline, sparkVersion: SparkVersion | undefined): Pipeline {
  return sparkVersion ? { ...pipeline, settings: { ...pipeline.settings, sparkVersion } } : pipeline;
}

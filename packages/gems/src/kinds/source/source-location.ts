import { isBlank } from '../../model';
import type { SourceConfig } from '../formats/source-config';
import type { SourceFacts } from '../formats/source-facts';
import { formatNamed, formatOfPath, isFileFormat, isUri, type SourceFormat } from '../formats/source-formats';

/** The format that the job reads, where the config settles it. */
export function productionFormat({ format, path, samplePath }: SourceConfig): SourceFormat | undefined {
  if (!isBlank(format)) return formatNamed(format);
  if (/^jdbc:/i.test(path)) return 'jdbc';
  return samplePath || isUri(path) ? formatOfPath(path) : undefined;
}

/** The local file that the preview reads, as the config spells it. The preview fetches no URL. */
export function previewPath(config: SourceConfig): string | undefined {
  const isLocal = isBlank(config.format) || isFileFormat(formatNamed(config.format));
  const path = config.samplePath || (isLocal ? config.path : '');
  return isBlank(path) || isUri(path) ? undefined : path;
}

/**
 * Whether the job reads its data just as the preview reads the sample. If not, the plan cannot hold the sample's
 * cleaning, and the loaded table is the gem's output.
 */
export function jobReadsLikeSample(config: SourceConfig, { reading, copyReason }: SourceFacts): boolean {
  return copyReason === undefined && (productionFormat(config) ?? reading?.format) === reading?.format;
}

import { UnsupportedError, ValueError } from '@gemline/expr';
import { declaredType, isBlank, isUri, type SourceConfig, type SourceIssue } from '@gemline/gems';
import { SourceError } from './errors/source-error';
import type { SourceSample } from './source-sample';

function withoutRows(...issues: SourceIssue[]): SourceSample {
  return { facts: { issues }, sampled: false };
}

function hasTypedSchema({ schema = [] }: SourceConfig): boolean {
  return schema.length > 0 && schema.every(declaredType);
}

/** A Source that names no local file. */
export function withoutFile(config: SourceConfig): SourceSample {
  if (hasTypedSchema(config) || (isBlank(config.path) && !config.options)) return withoutRows();
  const cause = isUri(config.samplePath || config.path)
    ? 'The preview fetches no URL.'
    : 'The preview reads only local CSV, JSON, Parquet and Excel files.';
  const message = `${cause} Give a local sample file, or list the columns with their types.`;
  return withoutRows({ severity: 'error', code: 'sample-required', message });
}

/** With a typed schema the job can still be exported, for a machine that has the file. */
export function missingFile(config: SourceConfig, path: string): SourceSample {
  const message = `There is no file or folder ${path}.`;
  return withoutRows({ severity: hasTypedSchema(config) ? 'warning' : 'error', code: 'file-not-found', message });
}

export function failedRead(path: string, error: unknown): SourceSample {
  if (error instanceof SourceError) {
    return withoutRows({ severity: 'error', code: error.code, message: error.message, ...error.details });
  }
  const cause = error instanceof Error ? error.message : String(error);
  // Both come from a datetime pattern that the user wrote.
  if (error instanceof ValueError || error instanceof UnsupportedError) {
    return withoutRows({ severity: 'error', code: 'invalid-option', message: cause });
  }
  return withoutRows({
    severity: 'error',
    code: 'internal',
    message: `Gemline failed while reading ${path}: ${cause}`,
  });
}

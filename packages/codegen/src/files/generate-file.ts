import type { Analysis } from '@gemline/gems';
import { jobContext } from '../job/create-context';
import { jobSources } from '../job/job-sources';
import type { Language } from '../syntax';
import { sourceFile } from './source-file';

/** The object that `spark-submit --class` names for a single Scala file. */
export const SCALA_MAIN_CLASS = 'Main';

/** A gem's function in Python, or its object in Scala. */
export interface GeneratedFunction {
  readonly gem: string;
  /** The gem's id, unless the language does not allow that as a name. */
  readonly name: string;
  /** Its last argument is the job's `Parameters`. */
  readonly takesParameters: boolean;
  /** Counted from 1, both included. */
  readonly startLine: number;
  readonly endLine: number;
}

export interface GeneratedFile {
  readonly fileName: string;
  readonly code: string;
  /** Upstream first. */
  readonly functions: readonly GeneratedFunction[];
}

function lineCount(text: string): number {
  return text.split('\n').length;
}

/**
 * The whole job as one runnable source file. Its session leaves the Spark settings named in `submittedSettings` to
 * whoever submits it. Throws `ExportError` when the pipeline has errors.
 */
export function generateFile(
  analysis: Analysis,
  language: Language,
  submittedSettings: readonly string[] = [],
): GeneratedFile {
  const job = jobContext(analysis, language, submittedSettings);
  const { parameters, safeWrites, databases, gems, main } = jobSources(job);
  const code = sourceFile([parameters ?? [], safeWrites ?? [], databases ?? [], gems, main].flat(), job);

  let offset = 0;
  let line = 1;
  const functions = gems.map(({ text, gemFunction: { gem, name, takesParameters } }) => {
    const start = code.indexOf(text, offset);
    const startLine = line + lineCount(code.slice(offset, start)) - 1;
    offset = start + text.length;
    line = startLine + lineCount(text) - 1;
    return { gem: gem.gem.id, name, takesParameters, startLine, endLine: line };
  });
  return { fileName: `${job.packageName}.${job.dialect.extension}`, code, functions };
}

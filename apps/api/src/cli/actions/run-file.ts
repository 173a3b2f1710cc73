import { ExportError, type Language } from '@gemline/codegen';
import type { Diagnostic } from '@gemline/gems';
import { analyzeWithSources } from '../../analyze-with-sources';
import { withParameters } from '../../runs/job/job-plans';
import type { Destination, RunListener } from '../../runs/job/run-events';
import { runJob } from '../../runs/job/run-job';
import { UserError } from '../../user-error';
import { loadPipeline, type LoadedPipeline } from '../io/load-pipeline';
import { failOnErrors, formatDiagnostic, printable } from '../io/print-diagnostics';

export interface RunFlags extends Destination {
  readonly lang: Language;
  readonly param?: Readonly<Record<string, string>>;
}

const TO_TERMINAL: RunListener = {
  log: (line) => console.error(printable(line.replaceAll('\t', '  '))),
  progress: ({ step, fraction }) =>
    fraction !== undefined && process.stderr.isTTY && process.stderr.write(`${step}\u001b[K\r`),
};

async function runLoaded(
  { pipeline, folder, files }: LoadedPipeline,
  { lang, param = {}, ...destination }: RunFlags,
): Promise<readonly Diagnostic[]> {
  const cancel = new AbortController();
  const { analysis } = await analyzeWithSources(withParameters(pipeline, param), files);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => cancel.abort());
  try {
    const failure = await runJob(analysis, { language: lang, folder, destination, signal: cancel.signal }, TO_TERMINAL);
    return failure ? [{ severity: 'error', code: 'run-failed', ...failure }] : [];
  } catch (error) {
    if (error instanceof ExportError) return error.diagnostics;
    throw cancel.signal.aborted ? new UserError('The run was cancelled.') : error;
  }
}

export async function runFile(file: string, flags: RunFlags): Promise<void> {
  const loaded = await loadPipeline(file);
  const errors = loaded.pipeline ? await runLoaded(loaded, flags) : loaded.diagnostics;
  for (const error of errors) console.error(formatDiagnostic(file, error));
  if (errors.length === 0) console.log(printable(`${file}: the run succeeded`));
  failOnErrors(errors);
}

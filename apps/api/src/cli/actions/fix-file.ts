import { applyFix, dismissAdvice, serializePipeline, type Diagnostic, type Fix, type Pipeline } from '@gemline/gems';
import { realpath } from 'node:fs/promises';
import { writeWhole } from '../../disk/write-whole';
import { UserError } from '../../user-error';
import { requirePipelineFile } from '../io/load-pipeline';
import { formatDiagnostic, formatFixes, printable } from '../io/print-diagnostics';
import { PreviewThread } from '../preview/preview-thread';

export interface FixFlags {
  readonly gem?: string;
  readonly choice?: number;
  readonly dismiss?: boolean;
  readonly sample: number;
  readonly timeout?: number;
}

function chooseFix(diagnostic: Diagnostic, choice: number | undefined): Fix {
  const { code, gem = '', fixes = [] } = diagnostic;
  const subject = printable(`${code} in ${gem}`);
  if (fixes.length === 0) throw new UserError(`${subject} has no automatic fix. ${printable(diagnostic.message)}`);
  const fix = choice === undefined && fixes.length > 1 ? undefined : fixes[(choice ?? 1) - 1];
  if (!fix) throw new UserError([`Pick a fix for ${subject} with --choice:`, ...formatFixes(diagnostic)].join('\n'));
  return fix;
}

function settle(pipeline: Pipeline, diagnostic: Diagnostic, flags: FixFlags): { pipeline: Pipeline; label: string } {
  const { gem = '', code, severity } = diagnostic;
  if (!flags.dismiss) {
    const fix = chooseFix(diagnostic, flags.choice);
    return { pipeline: applyFix(pipeline, gem, fix), label: fix.label };
  }
  if (severity === 'error') throw new UserError(`${code} is an error, and only advice can be dismissed.`);
  return { pipeline: dismissAdvice(pipeline, gem, code), label: `Dismissed ${code}` };
}

/** A fix replaces its whole gem, so the file is checked again before each next one. */
export async function fixFile(file: string, code: string, flags: FixFlags): Promise<void> {
  const loaded = await requirePipelineFile(file);
  if (loaded.isDataFile) throw new UserError(`${file} is a data file, and fixes change a pipeline file.`);

  const thread = new PreviewThread(flags.timeout);
  const findRaised = async (): Promise<Diagnostic[]> => {
    const attempt = await thread.attempt({ file, sample: flags.sample });
    if (attempt.stopped) throw new UserError(formatDiagnostic(file, attempt.stopped));
    return attempt.report.diagnostics.filter(
      (raised) => raised.code === code && raised.gem && raised.gem === (flags.gem ?? raised.gem),
    );
  };

  let { pipeline } = loaded;
  let raised = await findRaised();
  if (raised.length === 0)
    throw new UserError(`${code} is not raised in ${flags.gem ?? file}. Run gemline check to see what is.`);
  // Refuse before the first change, if any of them cannot be settled.
  for (const diagnostic of raised) settle(pipeline, diagnostic, flags);

  for (let left = raised.length; left > 0 && raised.length > 0; left--) {
    const settled = settle(pipeline, raised[0], flags);
    pipeline = settled.pipeline;
    await writeWhole(await realpath(file), serializePipeline(pipeline));
    console.log(printable(`${file}: ${raised[0].gem}: ${settled.label}`));
    raised = await findRaised();
  }
}

import type { Language } from '@gemline/codegen';
import type { SparkVersion } from '@gemline/expr';
import { counted } from '@gemline/gems';
import { SparkJudge, describeDifference, notRun, requireSpark, verifyPipelines, type Verdict } from '../../spark';
import { loadPipeline, forSpark, type Loaded } from '../io/load-pipeline';
import { formatDiagnostic, printable } from '../io/print-diagnostics';
import { PreviewThread } from '../preview/preview-thread';
import { jsonLine } from '../preview/print-report';

export interface VerifyFlags {
  readonly lang: Language;
  readonly sample: number;
  readonly timeout?: number;
  readonly spark?: SparkVersion;
  readonly format: 'text' | 'json';
}

const HEADLINES: Readonly<Record<Verdict['status'], string>> = {
  match: 'matches Spark',
  'both-fail': 'fails on this data, in the preview and on Spark alike',
  different: 'differs from Spark',
  'spark-fails': 'fails on Spark',
  'not-run': 'was not run',
};

function describeVerdict(file: string, { status, difference, notes, errors, gems }: Verdict): string {
  const detail = difference
    ? `: ${describeDifference(difference)}`
    : status === 'match'
      ? ` (${counted(gems, 'gem')})`
      : '';
  return [
    printable(`${file}: ${HEADLINES[status]}${detail}`),
    ...errors.map((error) => formatDiagnostic(file, error)),
    ...notes.map((note) => printable(`  note: ${describeDifference(note)}`)),
  ].join('\n');
}

async function loadFiles(files: readonly string[], { sample, timeout, spark }: VerifyFlags): Promise<Loaded[]> {
  const thread = new PreviewThread(timeout);
  const loaded: Loaded[] = [];
  for (const file of files) {
    const { stopped } = await thread.attempt({ file, sample });
    const next: Loaded = stopped ? { diagnostics: [stopped] } : await loadPipeline(file);
    loaded.push(next.pipeline ? { ...next, pipeline: forSpark(next.pipeline, spark) } : next);
  }
  return loaded;
}

/** Prints a verdict for each file. All of them share one Spark session, which starts only if one can run. */
export async function verifyFiles(files: readonly string[], flags: VerifyFlags): Promise<void> {
  const { lang, sample, spark, format } = flags;
  const loaded = await loadFiles(files, flags);
  const cases = loaded.filter((file) => file.pipeline !== undefined);
  let judge: SparkJudge | undefined;
  try {
    const startJudge = (): SparkJudge => (judge ??= new SparkJudge({ installation: requireSpark(spark) }));
    const verdicts = await verifyPipelines(startJudge, cases, { language: lang, sampleRows: sample });
    loaded.forEach((file, index) => {
      const verdict = file.pipeline ? verdicts[cases.indexOf(file)] : notRun(file.diagnostics);
      if (verdict.status !== 'match') process.exitCode = 1;
      const { errors: diagnostics, ...outcome } = verdict;
      console.log(
        format === 'json'
          ? jsonLine({ file: files[index], ...outcome, diagnostics })
          : describeVerdict(files[index], verdict),
      );
    });
  } finally {
    await judge?.close();
  }
}

import type { Language } from '@gemline/codegen';
import { counted } from '@gemline/gems';
import { SparkJudge, describeDifference, requireSpark, verifyPipelines, type VerifyCase } from '../../spark';
import type { RunFailure, RunListener } from './run-events';

export interface VerifyListener extends RunListener {
  /** The preview starts on a gem, or else on reading the samples. */
  previewing(gem?: string): void;
}

/** Compares one pipeline's preview with local Spark. Gives nothing if they match. */
export async function verifyJob(
  subject: VerifyCase,
  language: Language,
  listener: VerifyListener,
): Promise<RunFailure | undefined> {
  let judge: SparkJudge | undefined;
  const startJudge = (): SparkJudge => {
    const installation = requireSpark(subject.pipeline.settings.sparkVersion);
    listener.log(`Comparing the preview with Spark ${installation.release}...`);
    listener.progress({ step: 'Comparing the preview with Spark' });
    return (judge = new SparkJudge({ installation }));
  };
  listener.previewing();
  const [{ status, difference, notes, errors, gems }] = await verifyPipelines(startJudge, [subject], {
    language,
    onProgress: ({ gem }) => listener.previewing(gem),
  }).finally(() => judge?.close());
  for (const note of notes) listener.log(`Not compared: ${describeDifference(note)}`);
  if (status !== 'match') {
    return difference
      ? { gem: difference.gem, message: describeDifference(difference) }
      : { gem: errors[0].gem, message: errors[0].message };
  }
  listener.log(`The schemas and rows of ${counted(gems, 'gem')} match.`);
  return undefined;
}

import type { Language } from '@gemline/codegen';
import { counted } from '@gemline/gems';
import { SparkJudge, describeDifference, requireSpark, verifyPipelines, type VerifyCase } from '../../spark';
import type { RunFailure, RunListener } from './run-events';

/** Compares one pipeline's preview with local Spark. Gives nothing if they match. */
export async function verifyJob(
  subject: VerifyCase,
  language: Language,
  listener: RunListener,
): Promise<RunFailure | undefined> {
  const judge = new SparkJudge({ installation: requireSpark(subject.pipeline.settings.sparkVersion) });
  listener.log(`Comparing the preview with Spark ${judge.installation.release}...`);
  listener.progress({ step: 'Comparing the preview with Spark' });
  const [{ status, difference, notes, errors, gems }] = await verifyPipelines(judge, [subject], { language }).finally(
    () => judge.close(),
  );
  for (const note of notes) listener.log(`Not compared: ${describeDifference(note)}`);
  if (status !== 'match') {
    return difference
      ? { gem: difference.gem, message: describeDifference(difference) }
      : { gem: errors[0].gem, message: errors[0].message };
  }
  listener.log(`The schemas and rows of ${counted(gems, 'gem')} match.`);
  return undefined;
}

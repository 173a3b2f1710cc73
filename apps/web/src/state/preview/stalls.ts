import type { Diagnostic } from '@gemline/gems';
import type { WorkerLoss } from './worker-client';

export const STALL_CODE = 'preview-timeout';

/** Far more than any one operation needs for a sample of that size. */
export function patienceSeconds(sampleRows: number): number {
  return sampleRows > 100_000 ? 40 : 10;
}

export function describeLoss(loss: WorkerLoss): string {
  if (loss.kind === 'crashed') return `The preview's worker crashed. ${loss.reason}`;
  const subject = loss.gem === undefined ? 'The preview' : `The preview of ${loss.gem}`;
  return `${subject} gave no sign of life for ${loss.seconds} seconds and was stopped.`;
}

/** A warning, because Spark may still get through it: the pipeline exports. */
export function stallDiagnostic(gem: string, seconds: number, usesRegex = false): Diagnostic {
  return {
    severity: 'warning',
    code: STALL_CODE,
    gem,
    message:
      `One step of this gem ran for more than ${seconds} seconds, so its preview was stopped. ` +
      (usesRegex ? 'It has a regular expression, and one that backtracks, such as (a+)+$, can run for ever. ' : '') +
      'Change the gem, or preview a smaller sample.',
  };
}

import type { Diagnostic } from '@gemline/gems';

export const STALL_CODE = 'preview-timeout';

/** Far more than any one operation needs for a sample of that size. */
export function patienceSeconds(sampleRows: number): number {
  return sampleRows > 100_000 ? 40 : 10;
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

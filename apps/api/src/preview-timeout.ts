/** Why a preview was stopped from outside. Without a gem, it had not got to the first. */
export function describeTimeout(seconds: number, gem: string | undefined, usesRegex = false): string {
  const subject = gem === undefined ? 'Reading the pipeline and its sources' : 'This gem';
  const stopped = `${subject} took more than ${seconds} s, and was stopped.`;
  return usesRegex
    ? `${stopped} It has a regular expression, and one with nested repeats, such as (a+)+, can run for ever, on Spark too.`
    : stopped;
}

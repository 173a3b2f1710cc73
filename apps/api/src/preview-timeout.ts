/** Why a preview was stopped from outside. Without a gem, it had not got to the first. */
export function describeTimeout(seconds: number, gem: string | undefined): string {
  const subject = gem === undefined ? 'Reading the pipeline and its sources' : 'This gem';
  return (
    `${subject} took more than ${seconds} s, and was stopped. ` +
    'A regular expression with nested repeats, such as (a+)+, can run for ever, on Spark too.'
  );
}

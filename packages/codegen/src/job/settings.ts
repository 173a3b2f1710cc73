import { SQL_TEXT_CALL } from '../expressions/sql-code';
import { settingStatement } from '../operations/io-code';
import { atomsIn, type Statement } from '../syntax/statement';
import type { GemFunction } from './gem-function';
import { inferredConditionsCanFail } from './guards';
import type { JobContext } from './job-context';

/** Spark replaces `${...}` in SQL text with a setting or a variable, even inside quotes. */
function mayBeSubstituted({ body }: GemFunction): boolean {
  return [...atomsIn(body)].some((text) => text.includes('${') || SQL_TEXT_CALL.test(text));
}

/** The session settings under which Spark answers as the preview does. */
export function settingStatements(functions: readonly GemFunction[], job: JobContext): Statement[] {
  const { dialect, analysis } = job;
  const settings = {
    'spark.sql.ansi.enabled': 'true',
    'spark.sql.session.timeZone': analysis.timeZone,
    // Spark 4's default. Without it, Spark 3.5 fails on text that only its old parser would have read.
    ...(analysis.sparkVersion === '3.5' && { 'spark.sql.legacy.timeParserPolicy': 'CORRECTED' }),
    ...(functions.some(mayBeSubstituted) && { 'spark.sql.variable.substitute': 'false' }),
  };
  const statements = Object.entries(settings).map((setting) => settingStatement(setting, dialect));
  if (!inferredConditionsCanFail(job)) return statements;
  return [
    ...statements,
    dialect.comment('Spark would copy a condition across a join, to rows on which it can fail.'),
    settingStatement(['spark.sql.constraintPropagation.enabled', 'false'], dialect),
  ];
}

import { LANGUAGES, type Language } from '@gemline/codegen';
import type { SparkVersion } from '@gemline/expr';
import {
  SparkJudge,
  describeDifference,
  installSpark,
  verifyPipelines,
  type Verdict,
  type VerifyCase,
  type VerifyOptions,
} from '../../apps/api/src/spark';
import { libraryJars } from '../../apps/api/src/spark/setup/libraries';

const judges = new Map<SparkVersion, SparkJudge>();

/** One warm Spark for all the test files of a run. It ends with the process: do not close it. */
export function sharedJudge(version: SparkVersion = '4'): SparkJudge {
  const { GEMLINE_POSTGRES_JDBC: driver } = process.env;
  const jars = [...(driver ? [driver] : []), ...libraryJars('mariadb', version, console.error)];
  const judge = judges.get(version) ?? new SparkJudge({ installation: installSpark(version), jars });
  judges.set(version, judge);
  return judge;
}

/** `match`, or the status with its reason: a failing test then shows what went wrong. */
export function outcomeOf({ status, difference, errors }: Verdict): string {
  if (status === 'match') return status;
  return `${status}: ${difference ? describeDifference(difference) : errors.map(({ message }) => message).join(' ')}`;
}

/** Verifies named cases in one batch for each language. Gives a line for each that does not match. */
export async function mismatches(
  cases: Readonly<Record<string, VerifyCase>>,
  options: Partial<VerifyOptions> & { readonly judge?: SparkJudge } = {},
): Promise<string[]> {
  const names = Object.keys(cases);
  const lines: string[] = [];
  const languages: readonly Language[] = options.language ? [options.language] : LANGUAGES;
  for (const language of languages) {
    const verdicts = await verifyPipelines(options.judge ?? sharedJudge(), Object.values(cases), {
      ...options,
      language,
    });
    verdicts.forEach((verdict, index) => {
      if (verdict.status !== 'match') lines.push(`${names[index]} in ${language}: ${outcomeOf(verdict)}`);
    });
  }
  return lines;
}

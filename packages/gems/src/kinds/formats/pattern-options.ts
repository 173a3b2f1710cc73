import { datetimeFormatter, datetimeParser, UnsupportedError, ValueError } from '@gemline/expr';
import type { OptionsConfig } from './source-config';

type Purpose = 'reading' | 'writing';

/** By option, in lower case as Spark takes any: the pattern letters for which its values have nothing to write. */
const PATTERN_OPTIONS = new Map<string, { readonly letters: RegExp; readonly lack: string } | undefined>([
  ['dateformat', { letters: /[ahKkHmsSVzOXxZ]/, lack: 'a date has no time of day and no zone' }],
  ['timestampformat', undefined],
  ['timestampntzformat', { letters: /[VzOXxZ]/, lack: 'a timestamp_ntz has no zone' }],
]);

/** Why Spark refuses a datetime pattern, if it does. */
export function patternFault(pattern: string, purpose: Purpose): string | undefined {
  try {
    (purpose === 'reading' ? datetimeParser : datetimeFormatter)(pattern);
    return undefined;
  } catch (error) {
    if (error instanceof ValueError) return error.message;
    // What only the preview lacks is no fault of the job.
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

/** Java passes over an optional section whose fields a value lacks, and over text in quotes. */
function requiredLetters(pattern: string): string {
  let depth = 0;
  return [...pattern.replace(/'[^']*'/g, '')]
    .filter((letter) => {
      depth += letter === '[' ? 1 : letter === ']' ? -1 : 0;
      return depth === 0;
    })
    .join('');
}

/** Why Spark refuses an option, if that holds a datetime pattern. One with a `${…}` is known only in the job. */
export function patternOptionFault(name: string, value: OptionsConfig[string], purpose: Purpose): string | undefined {
  const pattern = String(value);
  if (!PATTERN_OPTIONS.has(name.toLowerCase()) || pattern.includes('${')) return undefined;
  const fault = patternFault(pattern, purpose);
  const limit = PATTERN_OPTIONS.get(name.toLowerCase());
  if (fault || !limit || purpose === 'reading') return fault;
  const [letter] = limit.letters.exec(requiredLetters(pattern)) ?? [];
  return letter && `Spark cannot write the '${letter}' of the pattern '${pattern}', because ${limit.lack}.`;
}

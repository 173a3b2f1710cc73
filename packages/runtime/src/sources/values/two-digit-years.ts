import { civilFromDays, typeName } from '@gemline/expr';
import type { Choice, SourceIssue } from '@gemline/gems';
import { SPARK_FIRST_YEAR, hasTwoDigitYear, splitDateFormat } from '@gemline/gems/internal';
import { quoted } from '../errors';
import { textParser, type Conversion } from './convert-column';
import type { Spelling } from './spellings';
import { KEEP_AS_TEXT } from './text-hints';

/** Excel reads 30 to 99 as 1930 to 1999. A fixed year keeps a file's rows the same whenever it is read. */
const SPREADSHEET_FIRST_YEAR = 1930;
/** From here on, a year is likelier past than to come. */
const FAR_YEAR = 2050;
const FIRST_YEARS = [SPREADSHEET_FIRST_YEAR, 1950, 1900, SPARK_FIRST_YEAR];

/** The text with the latest year as Spark reads it, where the format leaves the century open. */
function latestOf(format: string, values: readonly string[]): { text: string; year: number } | undefined {
  if (!hasTwoDigitYear(format) || splitDateFormat(format).firstYear) return undefined;
  const parse = textParser({ name: '', type: { kind: 'date' }, format }, 'UTC');
  let latest: { text: string; year: number } | undefined;
  for (const text of values) {
    const days = parse(text);
    const year = typeof days === 'number' ? civilFromDays(days).year : 0;
    if (year > (latest?.year ?? 0)) latest = { text, year };
  }
  return latest;
}

/** The spelling with the century that its values likeliest mean. */
export function withLikelyCentury(spelling: Spelling, values: readonly string[]): Spelling {
  const isPast = (latestOf(spelling.format ?? '', values)?.year ?? 0) >= FAR_YEAR;
  return isPast ? { ...spelling, format: `${spelling.format} from ${SPREADSHEET_FIRST_YEAR}` } : spelling;
}

/** Says how years of two digits are read, and asks where another century is likely too. */
export function centuryIssue(
  conversion: Conversion,
  values: readonly string[],
  isGiven: boolean,
): SourceIssue | undefined {
  const { name, type, format = '', ...cleaning } = conversion;
  const { pattern, firstYear } = splitDateFormat(format);
  const latest = isGiven && firstYear ? undefined : latestOf(pattern, values);
  if (!latest) return undefined;
  const isUndetermined = isGiven
    ? latest.year >= FAR_YEAR
    : latest.year >= SPREADSHEET_FIRST_YEAR + 100 || /birth|born|dob\b/i.test(name);
  if (isGiven && !isUndetermined) return undefined;
  const range = (first: number): string => `${first} to ${first + 99}`;
  const yearFrom = (first: number): number => (latest.year > first + 99 ? latest.year - 100 : latest.year);
  const used = firstYear ?? SPARK_FIRST_YEAR;
  const choices = [used, ...FIRST_YEARS.filter((first) => first !== used)]
    .map((first) => ({ first, format: `${pattern} from ${first}` }))
    .filter(({ format: choice }) => splitDateFormat(choice).firstYear)
    .map(({ first, format: choice }): Choice => ({
      label: `Years ${range(first)}`,
      column: { type: typeName(type), format: choice, ...cleaning },
    }));
  return {
    severity: isUndetermined ? 'warning' : 'info',
    code: 'two-digit-years',
    message: `${name} has years of two digits, which do not tell the century. They are read as ${range(used)}, so ${quoted(latest.text)} is in ${yearFrom(used)}.`,
    choices: isUndetermined ? [...choices, KEEP_AS_TEXT] : [KEEP_AS_TEXT, ...choices.slice(1)],
  };
}

import { DATE, TIMESTAMP, datetimeParser, parseDate, parseTimestamp, type DataType } from '@gemline/expr';

/** A year before 0 or after 9999 has a sign. */
const ISO_DATE = /^(?:-?\d{4}|[+-]\d{5,6})-\d\d?-\d\d?$/;
const ISO_TIMESTAMP =
  /^(?:-?\d{4}|[+-]\d{5,6})-\d\d?-\d\d?(?:[ T]\d\d?:\d\d(?::\d\d(?:\.\d{1,9})?(?: ?(?:Z|UTC|[+-]\d\d(?::?\d\d|:\d\d:\d\d)?))?)?)?$/;
/** Cheap to test, and true of every pattern below. */
const DATE_SHAPE = /^(?:\d{1,4}[/. -](?:\d\d?|[a-z]{3,9})[/. -]|[a-z]{3,9} \d\d?,? )\d{1,4}(?: \d[\d:. apm]{3,20})?$/i;

/** Patterns in one group never disagree about a date, so the first that fits stands for the rest. */
const DATE_PATTERNS: readonly (readonly string[])[] = [
  ['d/M/yyyy', 'd.M.yyyy', 'd-M-yyyy', 'd/M/yy', 'dd.MM.yy', 'dd-MM-yy'],
  ['M/d/yyyy', 'M.d.yyyy', 'M-d-yyyy', 'M/d/yy', 'MM-dd-yy'],
  ['yyyy/M/d', 'yyyy.M.d', 'yy/MM/dd', 'yy-MM-dd'],
  ['d MMM yyyy', 'd-MMM-yyyy', 'd/MMM/yyyy', 'd MMMM yyyy', 'd-MMM-yy', 'd MMM yy', 'd/MMM/yy', 'd MMMM yy'],
  ['MMM d, yyyy', 'MMM d yyyy', 'MMMM d, yyyy', 'MMMM d yyyy', 'MMM d, yy', 'MMM d yy'],
];
const TIME_PATTERNS = ['', ' H:mm', ' H:mm:ss', ' h:mm a', ' h:mm:ss a', '[ H:mm[:ss[.SSSSSS]]]'];

export function isIsoDate(text: string): boolean {
  return ISO_DATE.test(text) && parseDate(text) !== undefined;
}

export function isIsoTimestamp(text: string): boolean {
  return ISO_TIMESTAMP.test(text) && parseTimestamp(text, 'UTC') !== undefined;
}

export function hasDateShape(text: string): boolean {
  return DATE_SHAPE.test(text) || ISO_TIMESTAMP.test(text);
}

/** One pattern for each way to read all the texts as dates or timestamps. */
export function datePatterns(texts: readonly string[]): { type: DataType; format: string }[] {
  if (!texts.every((text) => DATE_SHAPE.test(text))) return [];
  return DATE_PATTERNS.flatMap((group) => {
    const format = TIME_PATTERNS.flatMap((time) => group.map((date) => date + time)).find((pattern) => {
      const parser = datetimeParser(pattern);
      return texts.every((text) => parser.timestampNtz(text) !== undefined);
    });
    return format ? [{ type: format.includes(':') ? TIMESTAMP : DATE, format }] : [];
  });
}

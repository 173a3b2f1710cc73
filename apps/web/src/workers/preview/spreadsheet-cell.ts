const STARTS_A_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const PLAIN_NUMBER = /^[+-]?\d+(?:\.\d+)?(?:E[+-]?\d+)?$/i;

/** A spreadsheet may split on any of these, whatever the file uses, and then run what follows. */
const NEEDS_QUOTES = { csv: /^$|[",;\t\r\n]/, tsv: /^"|[\t\r\n]/ };

/**
 * One cell of a CSV file, or of tab-separated text for the clipboard. Text that a spreadsheet would run as a formula
 * gets a leading apostrophe. In CSV, null is nothing and the empty string is `""`, as Spark writes them.
 */
export function spreadsheetCell(text: string | null, format: 'csv' | 'tsv'): string {
  if (text === null) return '';
  const safe = STARTS_A_FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES[format].test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

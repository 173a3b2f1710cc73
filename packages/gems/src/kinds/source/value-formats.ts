export interface NumberFormat {
  readonly decimalMark: '.' | ',';
  /** A pattern for the mark between thousands, which means the same in Java and in JavaScript. */
  readonly groupMark: string;
}

const SPACE = '[ \\u00A0\\u202F]';

/** The spellings of numbers that a column's `format` can name, each by an example. */
export const NUMBER_FORMATS: ReadonlyMap<string, NumberFormat> = new Map([
  ['1,234.5', { decimalMark: '.', groupMark: ',' }],
  ['1.234,5', { decimalMark: ',', groupMark: '\\.' }],
  ['1 234,5', { decimalMark: ',', groupMark: SPACE }],
  ['1 234.5', { decimalMark: '.', groupMark: SPACE }],
  ["1'234.5", { decimalMark: '.', groupMark: "['\\u2019]" }],
]);

/** Only a mark before three digits is removed, so that a later 1,5 fails the job and is not read as 15. */
export function groupPattern({ groupMark }: NumberFormat): string {
  return `${groupMark}(?=\\d{3})`;
}

/** The `format` of dates that a spreadsheet saved as day numbers. */
export const SERIAL_DATE_FORMAT = 'spreadsheet';

/** Day 0 of a spreadsheet, 1899-12-30, in days since 1970. */
export const SERIAL_DATE_EPOCH = -25_569;

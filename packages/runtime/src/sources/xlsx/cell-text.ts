import { formatTimestamp } from '@gemline/expr';
import { SERIAL_DATE_EPOCH } from '@gemline/gems';
import { unescapeCell, type Workbook } from './workbook';

const MILLIS_PER_DAY = 86_400_000;
const DAYS_TO_1904 = 1462;
const LAST_DAY = 2_958_465;

function timeText(days: number): string {
  const seconds = Math.round(days * 86_400);
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}

function dateText(serial: number, countsFrom1904: boolean): string {
  // Excel counts a 29 February 1900 that never was.
  const days = countsFrom1904 ? serial + DAYS_TO_1904 : serial < 60 ? serial + 1 : serial;
  const millis = Math.round((days + SERIAL_DATE_EPOCH) * MILLIS_PER_DAY);
  return formatTimestamp(BigInt(millis) * 1000n, 'UTC').replace(/ 00:00:00$/, '');
}

/** A workbook stores dates as numbers, which only their format tells apart. */
function numberText(value: number, format: string, countsFrom1904: boolean): string {
  const letters = format.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|General|E[+-]/gi, '');
  const isInRange = value >= 0 && value <= LAST_DAY;
  if (isInRange && (/[yd]/i.test(letters) || /^[^hs]*m[^hs]*$/i.test(letters))) return dateText(value, countsFrom1904);
  if (isInRange && /[hs]/i.test(letters)) return timeText(value);
  // A format such as 00000 is how a sheet keeps the leading zeros of a postcode.
  if (/^00+$/.test(format) && Number.isInteger(value) && value >= 0) return String(value).padStart(format.length, '0');
  return String(value);
}

/** A cell as a CSV file would spell it. `kind` and `style` are its attributes `t` and `s`. */
export function cellText(workbook: Workbook, stored: string, kind = 'n', style = '0'): string {
  if (stored === '') return '';
  switch (kind) {
    case 's':
      return workbook.sharedStrings[Number(stored)] ?? '';
    case 'b':
      return String(stored === '1' || stored === 'true');
    case 'd':
      return stored.replace(/T00:00:00(?:\.0+)?Z?$|Z$/, '');
    case 'n':
      if (!Number.isFinite(Number(stored)) || /^-?\d{16,}$/.test(stored)) return stored;
      return numberText(Number(stored), workbook.formats[Number(style)] ?? '', workbook.countsFrom1904);
    default:
      return unescapeCell(stored);
  }
}

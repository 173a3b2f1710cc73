import { AnalysisError, UnsupportedError } from '../diagnostics/errors';
import type { LiteralExpr } from '../tree/expr';
import { DATE, TIMESTAMP, TIMESTAMP_NTZ } from '../types/data-type';
import { isTimeAlone, parseDate, parseTimestamp, parseTimestampNtz } from './parse-datetime';
import { isTimeZone } from './time-zone';

type DatetimeKind = 'date' | 'timestamp' | 'timestamp_ntz';

const SPECIAL = /^(epoch|now|today|yesterday|tomorrow)(?![a-z])\s*(.*)$/is;

/**
 * The value of a word such as `epoch`, which Spark reads in a literal and in a cast of a constant, never in data.
 * The other words depend on the moment at which the job starts.
 */
export function specialDatetime(kind: DatetimeKind, text: string): number | bigint | undefined {
  const match = SPECIAL.exec(text.trim());
  if (!match) return undefined;
  const [word, zone] = [match[1].toLowerCase(), match[2]];
  if (zone !== '' && (word === 'now' || !isTimeZone(zone))) return undefined;
  if (word === 'epoch') return kind === 'date' ? 0 : 0n;
  throw new UnsupportedError(`The preview cannot read '${word}'. Use current_date() or current_timestamp().`);
}

function readLiteral(kind: DatetimeKind, text: string, timeZone: string): number | bigint | undefined {
  if (kind === 'date') return parseDate(text);
  if (kind === 'timestamp_ntz') return parseTimestampNtz(text);
  const micros = parseTimestamp(text, timeZone);
  if (micros === undefined || !isTimeAlone(text)) return micros;
  throw new UnsupportedError('The preview cannot read a timestamp literal that has no date.');
}

/** `DATE '2024-01-31'` and the like. */
export function datetimeLiteral(keyword: DatetimeKind | 'timestamp_ltz', text: string, timeZone: string): LiteralExpr {
  const kind = keyword === 'timestamp_ltz' ? 'timestamp' : keyword;
  const value = specialDatetime(kind, text) ?? readLiteral(kind, text, timeZone);
  if (value === undefined) {
    const example = kind === 'date' ? '2024-01-31' : '2024-01-31 08:30:00';
    throw new AnalysisError('invalid-literal', `'${text}' is not a ${kind}. Write it like '${example}'.`);
  }
  return { kind: 'literal', type: { date: DATE, timestamp: TIMESTAMP, timestamp_ntz: TIMESTAMP_NTZ }[kind], value };
}

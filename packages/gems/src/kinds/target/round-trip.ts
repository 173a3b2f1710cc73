import { containsKind, type Schema } from '@gemline/expr';
import type { RuntimeText } from '../../plan/io';
import { fixedOptions } from '../source/connection';
import type { TargetFormat } from './target-config';

const MICROSECONDS = "yyyy-MM-dd'T'HH:mm:ss.SSSSSS";

/** By default Spark trims text, cuts timestamps to milliseconds, and escapes quotes as no spreadsheet does. */
export function faithfulOptions(
  format: TargetFormat,
  sep: string | undefined,
  schema: Schema,
): Record<string, RuntimeText> {
  if (format !== 'csv' && format !== 'json') return {};
  const has = (kind: 'string' | 'timestamp' | 'timestamp_ntz'): boolean =>
    schema.some(({ type }) => containsKind(type, kind));
  return fixedOptions({
    ...(format === 'csv' && { header: true, sep, escape: '"' }),
    ...(format === 'csv' && has('string') && { ignoreLeadingWhiteSpace: false, ignoreTrailingWhiteSpace: false }),
    ...(has('timestamp') && { timestampFormat: `${MICROSECONDS}XXX` }),
    ...(has('timestamp_ntz') && { timestampNTZFormat: MICROSECONDS }),
  });
}

import { formatValue, INT, typeName, UnsupportedError, type Value } from '@gemline/expr';
import { semanticsIn } from '@gemline/expr/internal';
import { tableFromRows } from '../columns/build-column';
import { columnValues } from '../columns/read-column';
import { RowError } from '../errors/row-error';
import { evaluate } from '../evaluate/evaluate';
import { resolveOver } from './resolve';

/** A zone with daylight saving, so that gaps and overlaps show. */
const TIME_ZONE = 'America/Los_Angeles';

/**
 * The preview's answer for the last of some rows whose column `one` is 1, as a
 * type and `CAST(value AS STRING)` in JSON, `error`, or `unsupported`.
 */
export function answerOf(text: string, { rowCount = 1, now = 0n } = {}): string {
  const table = tableFromRows([{ name: 'one', type: INT }], new Array<Value[]>(rowCount).fill([1]));
  const { expr, problems } = resolveOver(table.schema, text, TIME_ZONE);
  if (!expr) return 'error';
  if (problems.length > 0) return 'unsupported';
  try {
    const values = columnValues(evaluate(expr, table, { environment: { ...semanticsIn(TIME_ZONE), now } }));
    return `${typeName(expr.type)} ${JSON.stringify(formatValue(values[rowCount - 1], expr.type, TIME_ZONE))}`;
  } catch (error) {
    if (error instanceof RowError) return 'error';
    if (error instanceof UnsupportedError) return 'unsupported';
    throw error;
  }
}

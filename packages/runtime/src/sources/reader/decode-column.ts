import { semanticsIn } from '@gemline/expr/internal';
import { storedValueOf, type ColumnReading } from '@gemline/gems/internal';
import type { Column } from '../../columns';
import { evaluate } from '../../evaluate/evaluate';

/** Gives what the projection above the scan makes of a stored column, before any cast. */
export function decodeColumn(
  stored: Column,
  { name, decoding }: Pick<ColumnReading, 'name' | 'decoding'>,
  timeZone: string,
): Column {
  if (decoding === undefined) return stored;
  const field = { name, type: stored.type };
  const table = { schema: [field], columns: [stored], rowCount: stored.length };
  const environment = { ...semanticsIn(timeZone), now: 0n };
  return evaluate(storedValueOf(field, decoding, environment), table, { environment });
}

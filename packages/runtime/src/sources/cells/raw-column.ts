import { isNumeric, type DataType } from '@gemline/expr';
import type { Column, DictionaryColumn } from '../../columns/column';
import type { RawColumn } from '../reader/format-reader';
import type { CellColumn } from './cell-grid';
import { plainNumbers } from './plain-numbers';
import { plainTimestamps } from './plain-timestamps';
import { textColumn } from './text-column';

/** A column of cells: typed where a fast path takes it, and text otherwise. */
export function rawColumn(name: string, cells: CellColumn, timeZone: string): RawColumn {
  let text: DictionaryColumn | undefined;
  const plain = (wanted?: DataType): Column | undefined =>
    (!wanted || isNumeric(wanted) ? plainNumbers(cells, wanted) : undefined) ??
    (!wanted || wanted.kind === 'timestamp' ? plainTimestamps(cells, timeZone) : undefined);
  return { name, read: (wanted) => plain(wanted) ?? (text ??= textColumn(cells)) };
}

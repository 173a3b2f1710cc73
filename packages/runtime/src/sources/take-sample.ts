import { valueKey } from '@gemline/expr';
import { cellReader, concatColumns, rowRange, takeColumn, type Column } from '../columns';
import { PREVIEW_LIMITS } from '../errors/limits';
import { SourceError } from './errors';
import type { TypedBatch } from './typed-reader';

export interface Sample {
  readonly rows: TypedBatch;
  /** The file has more rows. */
  readonly isCut: boolean;
}

/** A column that the scan and the gem share is worked on once, and stays shared. */
function mapColumns(
  batch: TypedBatch,
  rowCount: number,
  change: (side: 'scanned' | 'converted', index: number) => Column,
): TypedBatch {
  const converted = batch.converted.map((_, index) => change('converted', index));
  const scanned = batch.scanned.map((column, index) =>
    column === batch.converted[index] ? converted[index] : change('scanned', index),
  );
  return { rowCount, scanned, converted };
}

function takeRows(batch: TypedBatch, rows: Int32Array): TypedBatch {
  return rows.length === batch.rowCount
    ? batch
    : mapColumns(batch, rows.length, (side, index) => takeColumn(batch[side][index], rows));
}

function append(top: TypedBatch, bottom: TypedBatch): TypedBatch {
  if (bottom.rowCount === 0) return top;
  return mapColumns(top, top.rowCount + bottom.rowCount, (side, index) =>
    concatColumns(top[side][index].type, [top[side][index], bottom[side][index]]),
  );
}

export function firstRows(batch: TypedBatch, count: number): Sample {
  return { rows: takeRows(batch, rowRange(Math.min(count, batch.rowCount))), isCut: batch.rowCount > count };
}

function keyReader(columns: readonly Column[]): (row: number) => unknown {
  const readers = columns.map((column) => {
    const read = cellReader(column);
    return (row: number): unknown => valueKey(read(row), column.type);
  });
  if (readers.length === 1) return readers[0];
  return (row) => JSON.stringify(readers.map((read) => read(row)).map((key) => (key === null ? null : String(key))));
}

/**
 * Every row of the keys that come first in the file: as many keys as fit in `count` rows, and at least one. It looks at
 * the whole file, and holds only the sample and one batch.
 */
export async function wholePartitions(
  batches: AsyncIterable<TypedBatch>,
  keys: readonly number[],
  count: number,
): Promise<Sample> {
  const ranks = new Map<unknown, number>();
  /** Rows so far for each key that is kept, by rank. A key that is once dropped never returns. */
  const sizes: number[] = [];
  let kept: TypedBatch | undefined;
  /** Beside each kept row, its key's rank. */
  let keptRanks: number[] = [];
  let total = 0;
  let isCut = false;

  for await (const batch of batches) {
    const keyAt = keyReader(keys.map((index) => batch.converted[index]));
    const rows: number[] = [];
    for (let row = 0; row < batch.rowCount; row++) {
      const key = keyAt(row);
      if (!isCut && !ranks.has(key)) ranks.set(key, sizes.push(0) - 1);
      const rank = ranks.get(key) ?? Infinity;
      if (rank >= sizes.length) continue;
      rows.push(row);
      keptRanks.push(rank);
      sizes[rank]++;
      total++;
      while (total > count && sizes.length > 1) {
        total -= sizes.pop() ?? 0;
        isCut = true;
      }
    }
    if (total > Math.max(count, PREVIEW_LIMITS.producedRows)) {
      const message = `One partition has more than ${PREVIEW_LIMITS.producedRows.toLocaleString('en-US')} rows, which is the preview's limit. Sample by more columns.`;
      throw new SourceError('limit-exceeded', message);
    }
    const added = takeRows(batch, Int32Array.from(rows));
    const staying = rowRange(keptRanks.length).filter((row) => keptRanks[row] < sizes.length);
    kept = takeRows(kept ? append(kept, added) : added, staying);
    keptRanks = keptRanks.filter((rank) => rank < sizes.length);
  }
  return { rows: kept as TypedBatch, isCut };
}

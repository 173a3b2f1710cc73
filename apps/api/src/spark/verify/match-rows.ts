import type { TextRow } from '../judge/protocol';
import type { CellRule } from './cell-rules';

/** A row that only one side has, with the other side's nearest unmatched row. Rows are counted from 0. */
export interface Mismatch {
  readonly previewRow?: number;
  readonly sparkRow?: number;
  /** The first cell in which the two differ. */
  readonly column?: number;
}

interface Rows {
  readonly preview: readonly number[];
  readonly spark: readonly number[];
}

interface Keys {
  preview(row: number): string;
  spark(row: number): string;
}

/** Pairs off rows that have one key and agree, and gives those that are left. */
function unpaired(rows: Rows, keys: Keys, agree: (previewRow: number, sparkRow: number) => boolean): Rows {
  const waiting = new Map<string, Set<number>>();
  for (const row of rows.spark) {
    const key = keys.spark(row);
    waiting.set(key, (waiting.get(key) ?? new Set<number>()).add(row));
  }
  const takePartner = (row: number): boolean => {
    const candidates = waiting.get(keys.preview(row)) ?? new Set();
    for (const candidate of candidates) if (agree(row, candidate)) return candidates.delete(candidate);
    return false;
  };
  const preview = rows.preview.filter((row) => !takePartner(row));
  return { preview, spark: [...waiting.values()].flatMap((left) => [...left]).sort((a, b) => a - b) };
}

/** Compares two lists of rows in any order. */
export function findMismatch(
  preview: readonly TextRow[],
  spark: readonly TextRow[],
  rules: readonly CellRule[],
): Mismatch | undefined {
  const agreements = (previewRow: number, sparkRow: number): boolean[] =>
    rules.map((rule, column) => rule.agree(preview[previewRow][column], spark[sparkRow][column]));
  const keysBy = (key: (row: TextRow) => unknown): Keys => ({
    preview: (row) => JSON.stringify(key(preview[row])),
    spark: (row) => JSON.stringify(key(spark[row])),
  });

  const all = { preview: [...preview.keys()], spark: [...spark.keys()] };
  const inexact = unpaired(
    all,
    keysBy((row) => row),
    () => true,
  );
  const left = unpaired(
    inexact,
    keysBy((row) => rules.map((rule, column) => rule.key(row[column]))),
    (previewRow, sparkRow) => agreements(previewRow, sparkRow).every(Boolean),
  );
  if (left.preview.length === 0) return left.spark.length === 0 ? undefined : { sparkRow: left.spark[0] };
  const [previewRow] = left.preview;
  if (left.spark.length === 0) return { previewRow };

  const score = (sparkRow: number): number => agreements(previewRow, sparkRow).filter(Boolean).length;
  const sparkRow = left.spark.reduce((best, row) => (score(row) > score(best) ? row : best));
  return { previewRow, sparkRow, column: agreements(previewRow, sparkRow).indexOf(false) };
}

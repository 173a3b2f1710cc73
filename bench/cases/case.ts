/** One job, as a gem and as SQL. */
export interface Case {
  readonly name: string;
  /** Absent when the job is only to read a file. */
  readonly gem?: { readonly type: string; readonly inputs: readonly string[]; readonly config: object };
  readonly sql: string;
  /** The numeric column by which answers are compared. */
  readonly result: string;
  /** What ties a result to its row when answers are compared: an int column, or without one the row's place. */
  readonly key?: string;
}

/** Stands for a whole answer: how many results are not null, and their sum with a weight that depends on the row. */
export interface Checksum {
  readonly count: number;
  readonly weightedSum: number;
}

const WEIGHTS = 1000;
const TOLERANCE = 1e-9;

export function checksumOf(
  rowCount: number,
  keyAt: (row: number) => number,
  resultAt: (row: number) => number | null | undefined,
): Checksum {
  let [count, weightedSum] = [0, 0];
  for (let row = 0; row < rowCount; row++) {
    const result = resultAt(row);
    if (result === null || result === undefined) continue;
    count++;
    weightedSum += result * ((keyAt(row) % WEIGHTS) + 1);
  }
  return { count, weightedSum };
}

export function checksumSql(table: string, { result, key = 'rowid' }: Case): string {
  return `SELECT count(${result}), sum(CAST(${result} AS DOUBLE) * (${key} % ${WEIGHTS} + 1)) FROM ${table}`;
}

export function sameAnswer(left: Checksum, right: Checksum): boolean {
  return (
    left.count === right.count &&
    Math.abs(left.weightedSum - right.weightedSum) <= TOLERANCE * Math.abs(left.weightedSum)
  );
}

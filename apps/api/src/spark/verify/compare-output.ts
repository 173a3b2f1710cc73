import { typeName, type Schema } from '@gemline/expr';
import { counted } from '@gemline/gems';
import { formatRows, type OutputResult, type Undetermined } from '@gemline/runtime';
import type { SparkOutput, TextRow } from '../judge/protocol';
import { NOT_COMPARED, cellRule, typesIn, type CellRule } from './cell-rules';
import { findMismatch } from './match-rows';
import type { Difference, Note } from './verdict';

/** What the preview says of one output. */
export interface Expectation {
  readonly result: OutputResult;
  readonly undetermined?: Undetermined;
  readonly timeZone: string;
  /** An aggregate or a window is above it or in it. */
  readonly isSummed: boolean;
  readonly isExact?: boolean;
  /** Stretches of rows that must come in this order. */
  readonly runs: readonly (readonly [start: number, end: number])[];
}

export interface Comparison {
  readonly difference?: Omit<Difference, 'gem'>;
  readonly notes: readonly Omit<Note, 'gem'>[];
}

const TEXT_SHOWN = 200;

function shown(value: TextRow | string | null): string {
  const text = JSON.stringify(value);
  return text.length > TEXT_SHOWN ? `${text.slice(0, TEXT_SHOWN)}...` : text;
}

function both(preview: string, spark: string): string {
  return `the preview has ${preview}, and Spark has ${spark}`;
}

function schemaDifference(schema: Schema, { columns }: SparkOutput): Comparison['difference'] {
  const [previewNames, sparkNames] = [schema, columns].map((fields) => JSON.stringify(fields.map(({ name }) => name)));
  if (previewNames !== sparkNames) return { kind: 'schema', message: both(`the columns ${previewNames}`, sparkNames) };
  const index = schema.findIndex(
    ({ type }, column) =>
      typeName(type) !== columns[column].type && !typesIn(type).some(({ kind }) => kind === 'unknown'),
  );
  if (index < 0) return undefined;
  return {
    kind: 'schema',
    column: schema[index].name,
    message: both(`the type ${typeName(schema[index].type)}`, columns[index].type),
  };
}

function rowsDifference(
  expected: Expectation,
  spark: readonly TextRow[],
  rules: readonly CellRule[],
): Comparison['difference'] {
  const { table } = expected.result;
  const preview = formatRows(table, expected.timeZone, Array(table.rowCount).keys());
  const mismatch = findMismatch(preview, spark, rules);
  if (mismatch) {
    const { previewRow, sparkRow, column } = mismatch;
    const counts = both(counted(preview.length, 'row'), spark.length.toLocaleString('en-US'));
    if (previewRow === undefined) return { kind: 'rows', message: `${counts}, such as ${shown(spark[sparkRow ?? 0])}` };
    const row = previewRow + 1;
    if (sparkRow === undefined || column === undefined)
      return { kind: 'rows', row, message: `${counts}, without ${shown(preview[previewRow])}` };
    return {
      kind: 'rows',
      row,
      column: table.schema[column].name,
      message: both(shown(preview[previewRow][column]), shown(spark[sparkRow][column])),
    };
  }
  for (const [start, end] of expected.runs) {
    const misplaced = findMismatch(preview.slice(start, end), spark.slice(start, end), rules);
    if (!misplaced) continue;
    const [previewRow, sparkRow] = [start + (misplaced.previewRow ?? 0), start + (misplaced.sparkRow ?? 0)];
    const message = `the rows are in another order: here ${both(shown(preview[previewRow]), shown(spark[sparkRow]))}`;
    return { kind: 'order', row: previewRow + 1, message };
  }
  return undefined;
}

/** Compares the schema, then all that is determined of the rows. */
export function compareOutput(expected: Expectation, spark: SparkOutput): Comparison {
  const { result, undetermined, isSummed, isExact } = expected;
  const { schema, columns, rowCount } = result.table;
  const difference = schemaDifference(schema, spark);
  if (difference) return { difference, notes: [] };
  if (result.unavailable !== undefined)
    return { notes: [{ message: 'only its schema is compared: its rows are not previewed' }] };
  if (undetermined?.rows) {
    const { cause, sameCount } = undetermined.rows;
    const notes = [
      { message: `only its schema ${sameCount ? 'and row count are' : 'is'} compared: its rows depend on ${cause}` },
    ];
    if (!sameCount || rowCount === spark.rows.length) return { notes };
    return { notes, difference: { kind: 'rows', message: both(counted(rowCount, 'row'), String(spark.rows.length)) } };
  }

  const notes: Omit<Note, 'gem'>[] = [];
  const rules = schema.map(({ name, type }, index) => {
    const open = undetermined?.columns.get(index);
    if (columns[index].storage === 'unavailable')
      notes.push({ column: name, message: 'it is not previewed, so it is not compared' });
    else if (open?.elementOrderOnly)
      notes.push({ column: name, message: `the order of its elements depends on ${open.cause}` });
    else if (open) notes.push({ column: name, message: `it depends on ${open.cause}, so it is not compared` });
    const isSkipped = columns[index].storage === 'unavailable' || (open && !open.elementOrderOnly);
    return isSkipped ? NOT_COMPARED : cellRule(type, { anyElementOrder: open !== undefined, isSummed, isExact });
  });
  return { notes, difference: rowsDifference(expected, spark.rows, rules) };
}

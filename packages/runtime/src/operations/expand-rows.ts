import { STRING, type MapValue, type Value } from '@gemline/expr';
import type { GeneratePlan, UnpivotPlan } from '@gemline/gems';
import {
  buildColumn,
  columnNamed,
  columnValues,
  concatColumns,
  rowRange,
  take,
  takeColumn,
  type Column,
  type Table,
} from '../columns';
import { widenColumn } from '../compute/compute-scalar';
import { checkLimit } from '../errors/limits';
import { requiredColumn, type Step } from './step/step';

export function generate({ collection, outer, position, schema }: GeneratePlan, input: Table, step: Step): Table {
  const cells = columnValues(requiredColumn(collection, input, step));
  const lists: (readonly Value[])[][] =
    collection.expr.type.kind === 'map'
      ? (['keys', 'values'] as const).map((part) => cells.map((cell) => (cell as MapValue | null)?.[part] ?? []))
      : [cells.map((cell) => (cell as Value[] | null) ?? [])];
  const sizes = lists[0].map(({ length }) => Math.max(length, outer ? 1 : 0));
  const rowCount = sizes.reduce((total, size) => total + size, 0);
  checkLimit('producedRows', rowCount, 'rows');

  const [rows, indexes] = [new Int32Array(rowCount), new Int32Array(rowCount)];
  for (let row = 0, output = 0; row < sizes.length; row++) {
    for (let index = 0; index < sizes[row]; index++, output++) {
      rows[output] = row;
      indexes[output] = index;
    }
  }
  const readers = [
    ...(position ? [(output: number): Value => (lists[0][rows[output]].length > 0 ? indexes[output] : null)] : []),
    ...lists.map(
      (list) =>
        (output: number): Value =>
          list[rows[output]][indexes[output]] ?? null,
    ),
  ];
  const added = readers.map((read, index) => buildColumn(schema[input.schema.length + index].type, rowCount, read));
  return { schema, columns: [...take(input, rows).columns, ...added], rowCount };
}

export function unpivot({ ids, values, schema }: UnpivotPlan, input: Table, step: Step): Table {
  const rowCount = input.rowCount * values.length;
  checkLimit('producedRows', rowCount, 'rows');
  const outputs = rowRange(rowCount);
  const rows = outputs.map((output) => output / values.length);
  const sources = outputs.map((output) => output % values.length);

  const { type } = schema[schema.length - 1];
  const stacked = concatColumns(
    type,
    values.map((name) => widenColumn(columnNamed(input, name), type, step.environment)),
  );
  const dictionary = [...new Set(values)];
  const codes = values.map((name) => dictionary.indexOf(name));
  const columns: Column[] = [
    ...ids.map((name) => takeColumn(columnNamed(input, name), rows)),
    {
      storage: 'dictionary',
      type: STRING,
      length: rowCount,
      dictionary,
      values: sources.map((source) => codes[source]),
    },
    takeColumn(
      stacked,
      sources.map((source, output) => source * input.rowCount + rows[output]),
    ),
  ];
  return { schema, columns, rowCount };
}

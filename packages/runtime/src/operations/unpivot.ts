import { STRING } from '@gemline/expr';
import type { UnpivotPlan } from '@gemline/gems';
import { columnNamed, concatColumns, rowRange, takeColumn, type Column, type Table } from '../columns';
import { widenColumn } from '../compute/compute-scalar';
import { checkLimit } from '../errors/limits';
import type { Step } from './step/step';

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

import { arrayType, findField, isNested, sameType, type DataType, type Field, type Value } from '@gemline/expr';
import type { SetOperationPlan } from '@gemline/gems';
import { buildColumn, columnNamed, concatColumns, rowsOfMask, take, type Column, type Table } from '../columns';
import { widenColumn } from '../compute/compute-scalar';
import { checkLimit } from '../errors/limits';
import { groupRows, normalizeZeros } from '../keys';
import { placed, type Step } from './step/step';

type Comparison = Exclude<SetOperationPlan['operation'], 'union'>;

/** How many copies of a row are kept, from its copies so far and in the next input. */
const COPIES_KEPT: Record<Comparison, (left: number, right: number) => number> = {
  intersect: (left, right) => Math.min(left, right, 1),
  intersectAll: (left, right) => Math.min(left, right),
  except: (left, right) => (right > 0 ? 0 : Math.min(left, 1)),
  exceptAll: (left, right) => Math.max(left - right, 0),
};

/** How to put the fields of structs in the order of `to`, with null for each that is missing. No value is cast. */
function fieldAligner(from: DataType, to: DataType): { type: DataType; align: (value: Value) => Value } {
  if (from.kind === 'array' && to.kind === 'array') {
    const { type, align } = fieldAligner(from.element, to.element);
    return { type: arrayType(type), align: (value) => (value as Value[] | null)?.map(align) ?? null };
  }
  if (from.kind !== 'struct' || to.kind !== 'struct' || sameType(from, to))
    return { type: from, align: (value) => value };
  const parts = to.fields.map(({ name, type }) => {
    const field = findField(from.fields, name);
    return { name, index: field && from.fields.indexOf(field), ...fieldAligner(field?.type ?? type, type) };
  });
  return {
    type: { kind: 'struct', fields: parts.map(({ name, type }) => ({ name, type })) },
    align: (value) =>
      value === null
        ? null
        : parts.map(({ index, align }) => (index === undefined ? null : align((value as Value[])[index]))),
  };
}

function alignFields(column: Column, to: DataType): Column {
  if (column.storage !== 'boxed' || !isNested(to) || sameType(column.type, to)) return column;
  const { type, align } = fieldAligner(column.type, to);
  return { ...column, type, values: column.values.map(align) };
}

function union({ schema, byName }: SetOperationPlan, inputs: readonly Table[], step: Step): Table {
  const rowCount = inputs.reduce((total, input) => total + input.rowCount, 0);
  checkLimit('producedRows', rowCount, 'rows');
  const partOf = (input: Table, { name, type }: Field, index: number): Column => {
    const field = byName ? findField(input.schema, name) : input.schema[index];
    if (!field) return buildColumn(type, input.rowCount, () => null);
    const where = (row: number): string => `row ${row + 1} of input ${inputs.indexOf(input) + 1}, in ${field.name}`;
    const column = columnNamed(input, field.name);
    return placed(undefined, where, () =>
      widenColumn(byName ? alignFields(column, type) : column, type, step.environment),
    );
  };
  const columns = schema.map((field, index) =>
    concatColumns(
      field.type,
      inputs.map((input) => partOf(input, field, index)),
    ),
  );
  return { schema, columns, rowCount };
}

export function setOperation(plan: SetOperationPlan, inputs: readonly Table[], step: Step): Table {
  const { operation } = plan;
  const all = union(plan, inputs, step);
  if (operation === 'union') return all;
  const { ids, count } = groupRows(all.columns, all.rowCount);
  let offset = 0;
  const copiesByInput = inputs.map(({ rowCount }) => {
    const copies = new Int32Array(count);
    for (const id of ids.subarray(offset, (offset += rowCount))) copies[id]++;
    return copies;
  });
  const wanted = copiesByInput.reduce((left, right) =>
    left.map((copies, id) => COPIES_KEPT[operation](copies, right[id])),
  );
  const kept = take(
    all,
    rowsOfMask(new Uint8Array(inputs[0].rowCount).map((_, row) => Number(wanted[ids[row]]-- > 0))),
  );
  return { ...kept, columns: kept.columns.map(normalizeZeros) };
}

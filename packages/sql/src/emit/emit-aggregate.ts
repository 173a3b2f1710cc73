import { ROW_COUNT } from '../relations/aggregates';
import { byName, columnsIn, computed, labelOf, substitute, type Column, type Computed } from '../relations/columns';
import type { Aggregate, RelationOf } from '../relations/relation';
import { word } from './draft';
import { newFrame, placeOf, type Frame, type FrameWriter } from './frame';

/** Moves what a SELECT computes from aggregates alone, such as `sum(a) / sum(b)`, into the Aggregate. */
export function withResultsMerged(node: RelationOf<'extend'>, reads: Map<string, number>): RelationOf<'extend'> {
  const { input } = node;
  if (input.kind !== 'aggregate' || input.pivot) return node;
  const calls = byName(input.aggregates);
  const isMerged = ({ column, expr }: Computed): boolean =>
    reads.has(column.name) &&
    expr.kind !== 'column' &&
    columnsIn(expr).length > 0 &&
    columnsIn(expr).every(({ name }) => calls.has(name));
  const merged = node.outputs.filter(isMerged);
  if (merged.length === 0) return node;
  for (const { name } of merged.flatMap(({ expr }) => columnsIn(expr))) {
    const left = (reads.get(name) ?? 0) - 1;
    if (left > 0) reads.set(name, left);
    else reads.delete(name);
  }
  const place = ({ column }: Computed): number =>
    node.outputs.findIndex(
      (output) => output.column === column || (output.expr.kind === 'column' && output.expr.name === column.name),
    );
  const aggregates = [
    ...input.aggregates,
    ...merged.map(({ column, expr }) => ({ column, expr: substitute(expr, calls) })),
  ];
  aggregates.sort((first, second) => place(first) - place(second));
  return {
    ...node,
    input: { ...input, aggregates },
    outputs: node.outputs.filter((output) => !merged.includes(output)),
  };
}

function subtotalsOf(sets: readonly (readonly number[])[], names: readonly string[]): object {
  const all = [...names.keys()];
  const spelled = (lists: readonly (readonly number[])[]): string =>
    lists
      .map((set) => set.toSorted().join())
      .toSorted()
      .join(';');
  if (names.length > 0 && spelled(sets) === spelled([all, ...all.map((count) => all.slice(0, count))]))
    return { type: 'rollup' };
  const isCube =
    names.length > 0 && sets.length === 2 ** names.length && new Set(spelled(sets).split(';')).size === sets.length;
  return isCube ? { type: 'cube' } : { type: 'sets', sets: sets.map((set) => set.map((position) => names[position])) };
}

function emitDistinct({ keys }: Aggregate, input: Frame, writer: FrameWriter): Frame {
  const chosen = writer.select(
    input,
    keys.map(({ expr }) => expr as Column),
    true,
  );
  const places = new Map(keys.map(({ column }, index) => [column.name, chosen.names[index]]));
  return { ...writer.pass(chosen, `distinct_${word(chosen.names[0])}`, 'Deduplicate', { keep: 'distinct' }), places };
}

export function emitAggregate(node: Aggregate, given: Frame, writer: FrameWriter): Frame {
  const { keys, sets, pivot } = node;
  const read = node.aggregates.filter(({ column }) => pivot || writer.isRead(column));
  const isDistinct =
    node.aggregates.length === 0 && keys.length > 0 && !sets && keys.every(({ expr }) => expr.kind === 'column');
  if (isDistinct && new Set(keys.map(({ expr }) => (expr as Column).name)).size === keys.length)
    return emitDistinct(node, given, writer);

  const input = writer.settle(given);
  const aggregates = read.length === 0 && (keys.length === 0 || sets) ? [computed('count', ROW_COUNT)] : read;
  let frame = newFrame(
    '',
    input.subject,
    [...keys, ...aggregates].map(({ column }) => column),
  );
  const rows = (outputs: readonly Computed[]): object[] =>
    outputs.map(({ column, expr }) => ({ target: placeOf(column, frame), expression: writer.sql(expr, input) }));
  const keyNames = frame.names.slice(0, keys.length);
  const config = {
    groupBy: rows(keys),
    aggregates: rows(aggregates),
    ...(sets && { subtotals: subtotalsOf(sets, keyNames) }),
    ...(pivot && { pivot: { column: writer.sql(pivot.expr, input), values: pivot.values } }),
  };
  if (pivot) {
    const suffixes = aggregates.map(({ column }) => (aggregates.length > 1 ? `_${placeOf(column, frame)}` : ''));
    const pivoted = pivot.values.flatMap((value) => suffixes.map((suffix) => `${value}${suffix}`));
    const places = new Map([
      ...frame.places,
      ...pivot.columns.map(({ name }, index) => [name, pivoted[index]] as const),
    ]);
    frame = { ...frame, names: [...keyNames, ...pivoted], places };
  }
  const name = keys.length > 0 ? `${pivot ? 'pivot' : 'by'}_${word(labelOf(keys[0].column))}` : word(frame.names[0]);
  const subject = keys.length > 0 ? input.subject : name;
  return { ...frame, subject, ref: writer.add(name, 'Aggregate', [input], config) };
}

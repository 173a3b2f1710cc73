import type { Frame as WindowFrame, FrameBound, SortKey, WindowExpr } from '@gemline/expr/internal';
import type { Computed } from '../relations/columns';
import { word } from './draft';
import { placeOf, withColumns, type Frame, type FrameWriter } from './frame';

export function orderConfig(keys: readonly SortKey[], frame: Frame, writer: FrameWriter): object[] {
  return keys.map(({ expr, direction, nulls }) => ({
    expression: writer.sql(expr, frame),
    direction,
    ...((direction === 'asc') !== (nulls === 'first') && { nulls }),
  }));
}

function frameConfig(
  { type, start, end }: WindowFrame,
  sql: (bound: Extract<FrameBound, { offset: unknown }>) => string,
): object {
  const boundConfig = (bound: FrameBound): unknown => {
    if (!('offset' in bound)) return bound.kind;
    return { [bound.kind]: bound.offset.type.kind === 'int' ? bound.offset.value : sql(bound) };
  };
  return { type, start: boundConfig(start), end: boundConfig(end) };
}

/** One WindowFunction for each pair of partition and order. */
export function emitWindows(outputs: readonly Computed<WindowExpr>[], input: Frame, writer: FrameWriter): Frame {
  const keysOf = ({ spec }: WindowExpr): object => ({
    partitionBy: spec.partitionBy.map((key) => writer.sql(key, input)),
    orderBy: orderConfig(spec.orderBy, input, writer),
  });
  const groups = new Map<string, Computed<WindowExpr>[]>();
  for (const output of outputs.filter(({ column }) => writer.isRead(column))) {
    const key = JSON.stringify(keysOf(output.expr));
    groups.set(key, [...(groups.get(key) ?? []), output]);
  }
  return [...groups.values()].reduce((frame, calls) => {
    const next = withColumns(
      frame,
      calls.map(({ column }) => column),
    );
    const frames = calls.map(
      ({ expr: { spec } }) => spec.frame && frameConfig(spec.frame, ({ offset }) => writer.sql(offset, input)),
    );
    const isShared = new Set(frames.map((config) => JSON.stringify(config))).size === 1;
    const windowUse = calls.map(({ column, expr }, index) => ({
      target: placeOf(column, next),
      expression: writer.sql(expr.call, input),
      ...(!isShared && frames[index] && { frame: frames[index] }),
    }));
    const config = { ...keysOf(calls[0].expr), ...(isShared && frames[0] && { frame: frames[0] }), windowUse };
    return { ...next, ref: writer.add(`with_${word(windowUse[0].target)}`, 'WindowFunction', [frame], config) };
  }, input);
}

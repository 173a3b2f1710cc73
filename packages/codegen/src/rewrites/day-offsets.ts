import { INT, mapChildren, type Expr, type FrameBound } from '@gemline/expr';

const MICROS_PER_DAY = 86_400_000_000n;

function inDays(bound: FrameBound): FrameBound {
  if (!('offset' in bound) || bound.offset.type.kind !== 'dayTimeInterval') return bound;
  const days = Number((bound.offset.value as bigint) / MICROS_PER_DAY);
  return { ...bound, offset: { kind: 'literal', type: INT, value: days } };
}

/** Over a date, Spark 3.5 refuses `INTERVAL 7 DAYS PRECEDING`. It takes `7 PRECEDING`, which means the same. */
export function withDayOffsets(expr: Expr): Expr {
  if (expr.kind !== 'window') return mapChildren(expr, withDayOffsets);
  const { frame, orderBy } = expr.spec;
  if (frame?.type !== 'range' || orderBy[0]?.expr.type.kind !== 'date') return expr;
  return { ...expr, spec: { ...expr.spec, frame: { ...frame, start: inDays(frame.start), end: inDays(frame.end) } } };
}

import { caster } from '../cast/caster';
import { ValueError } from '../diagnostics/errors';
import { bindNegative } from '../evaluate/arithmetic';
import type { Frame, FrameBound, LiteralExpr, SortKey, WindowSpec } from '../tree/expr';
import { isDatetime, isInterval, isNumeric, type DataType } from '../types/data-type';
import type { Semantics } from '../types/semantics';
import { sameType, typeName } from '../types/type-name';
import { comparator } from '../values/compare';
import type { Value } from '../values/value';

type End = 'start' | 'end';

export interface FrameProblem {
  readonly code: 'window-frame-invalid' | 'window-range-order';
  readonly message: string;
  readonly part: End | 'order';
}

interface Offset {
  readonly part: End;
  readonly bound: Extract<FrameBound, { offset: LiteralExpr }>;
}

function invalid(part: End, message: string): FrameProblem {
  return { code: 'window-frame-invalid', message, part };
}

function misfit(part: FrameProblem['part'], message: string): FrameProblem {
  return { code: 'window-range-order', message, part };
}

/** Spark's default is the whole partition, or with an order everything up to the current row's last peer. */
export function effectiveFrame({ frame, orderBy }: WindowSpec): Frame {
  const start = { kind: 'unboundedPreceding' } as const;
  if (frame) return frame;
  return orderBy.length > 0
    ? { type: 'range', start, end: { kind: 'currentRow' } }
    : { type: 'rows', start, end: { kind: 'unboundedFollowing' } };
}

export function isWholePartition({ start, end }: Frame): boolean {
  return start.kind === 'unboundedPreceding' && end.kind === 'unboundedFollowing';
}

/** What an offset for this key must be, or undefined when it is that. */
function wantedOffset(key: DataType, offset: DataType): string | undefined {
  if (isNumeric(key)) return isNumeric(offset) ? undefined : 'a number';
  if (key.kind === 'date') {
    const isWholeDays = offset.kind === 'int' || (offset.kind === 'dayTimeInterval' && offset.end === 'day');
    return isWholeDays || offset.kind === 'yearMonthInterval'
      ? undefined
      : 'an int, or an interval of days, months or years';
  }
  if (isDatetime(key)) return isInterval(offset) ? undefined : 'an interval, such as INTERVAL 7 DAYS';
  return offset.kind === key.kind ? undefined : 'an interval of the same kind';
}

function offsetProblem({ part, bound: { offset } }: Offset, key: DataType | undefined): FrameProblem | undefined {
  if (offset.value === null) return invalid(part, 'An offset cannot be null.');
  if (!key) {
    return offset.type.kind === 'int'
      ? undefined
      : invalid(part, 'A row offset must be a whole number, up to 2147483647.');
  }
  const wanted = key.kind === 'unknown' ? undefined : wantedOffset(key, offset.type);
  if (!wanted) return undefined;
  return misfit(
    part,
    `The order is by ${typeName(key)}, so the offset must be ${wanted}, not ${typeName(offset.type)}.`,
  );
}

function orderProblem(frame: Frame, orderBy: readonly SortKey[], hasOffset: boolean): FrameProblem | undefined {
  if (frame.type === 'rows' || isWholePartition(frame)) return undefined;
  if (orderBy.length === 0) return misfit('order', 'A Range frame compares order values, so it needs an order.');
  if (!hasOffset) return undefined;
  if (orderBy.length > 1)
    return misfit('order', 'A Range offset needs exactly one order key. Remove the others, or use Rows.');
  const { type } = orderBy[0].expr;
  if (isNumeric(type) || isDatetime(type) || isInterval(type) || type.kind === 'unknown') return undefined;
  return misfit('order', `A Range offset needs an order by number, date or timestamp, not ${typeName(type)}.`);
}

/** Spark negates a preceding offset, casts it to the type of a key that is no datetime, and only then compares the two. */
function comparisonProblem(
  offsets: readonly Offset[],
  key: DataType | undefined,
  semantics: Semantics,
): FrameProblem | undefined {
  const placed: { value: Value; type: DataType }[] = [];
  for (const { part, bound } of offsets) {
    const { value, type: written } = bound.offset;
    const type = key && !isDatetime(key) && key.kind !== 'unknown' ? key : written;
    try {
      const signed = bound.kind === 'preceding' ? bindNegative(written, semantics)(value as never) : value;
      placed.push({ value: caster(written, type, semantics)(signed), type });
    } catch (error) {
      if (error instanceof ValueError) return invalid(part, `The offset does not fit ${typeName(type)}.`);
      throw error;
    }
  }
  const [start, end] = placed;
  if (!end || key?.kind === 'unknown') return undefined;
  if (!sameType(start.type, end.type)) {
    return invalid('end', `Both offsets must be of one type, not ${typeName(start.type)} and ${typeName(end.type)}.`);
  }
  return comparator(start.type)(start.value, end.value) > 0
    ? invalid('start', 'The frame starts after it ends.')
    : undefined;
}

/** What Spark would refuse in a frame over this order. */
export function checkFrame(frame: Frame, orderBy: readonly SortKey[], semantics: Semantics): FrameProblem[] {
  if (frame.start.kind === 'unboundedFollowing')
    return [invalid('start', 'A frame cannot start at unbounded following.')];
  if (frame.end.kind === 'unboundedPreceding') return [invalid('end', 'A frame cannot end at unbounded preceding.')];
  const offsets = (['start', 'end'] as const).flatMap((part) => {
    const bound = frame[part];
    return 'offset' in bound ? [{ part, bound }] : [];
  });
  const ofOrder = orderProblem(frame, orderBy, offsets.length > 0);
  if (ofOrder) return [ofOrder];
  const key = frame.type === 'range' ? orderBy[0]?.expr.type : undefined;
  const ofOffsets = offsets.flatMap((offset) => offsetProblem(offset, key) ?? []);
  return ofOffsets.length > 0 ? ofOffsets : [comparisonProblem(offsets, key, semantics) ?? []].flat();
}

import type { Frame, FrameBound, WindowExpr, WindowSpec } from '@gemline/expr';
import { atom, member, method, type Code, type Dialect } from '../syntax';
import { columnCode } from './column-code';
import type { ExpressionContext } from './expression-context';
import { keyCodes, sortCodes } from './key-code';

/** `rangeBetween` passes its offsets as bigints, which a date key refuses and a narrow one may not hold. */
const RANGE_KEYS = ['int', 'bigint', 'float', 'double', 'decimal'];

/** The API has only whole-number offsets. */
export function hasApiFrame({ frame, orderBy }: WindowSpec): boolean {
  return [frame?.start, frame?.end].every((bound) => {
    if (!bound || !('offset' in bound)) return true;
    const { type, value } = bound.offset;
    if (type.kind !== 'int' || value === null) return false;
    return frame?.type === 'rows' || RANGE_KEYS.includes(orderBy[0].expr.type.kind);
  });
}

function boundCode(bound: FrameBound, dialect: Dialect): Code {
  if (!('offset' in bound)) return member(dialect.windowClass, bound.kind);
  return atom(Number(bound.offset.value) * (bound.kind === 'preceding' ? -1 : 1));
}

export function withFrame(spec: Code, { type, start, end }: Frame, dialect: Dialect): Code {
  return method(spec, `${type}Between`, boundCode(start, dialect), boundCode(end, dialect));
}

/** A spec's partition and order, without its frame. */
export function keysOfWindow({ partitionBy, orderBy }: WindowSpec, context: ExpressionContext): Code {
  let spec = context.job.dialect.windowClass;
  if (partitionBy.length > 0 || orderBy.length === 0)
    spec = method(spec, 'partitionBy', ...keyCodes(partitionBy, context));
  return orderBy.length > 0 ? method(spec, 'orderBy', ...sortCodes(orderBy, context)) : spec;
}

/** Undefined when the frame needs SQL's OVER clause. */
export function windowCode({ call, spec }: WindowExpr, context: ExpressionContext): Code | undefined {
  if (!hasApiFrame(spec) || !context.window) return undefined;
  return method(columnCode(call, context), 'over', context.window(spec));
}

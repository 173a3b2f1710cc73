import { BOUND_WORDS } from '@gemline/expr';
import type { BoundConfig, FrameConfig, OrderKey } from '../../../model';
import { boundParts, effectiveFrameConfig, type ExplicitFrame } from './frames';

export function frameSql({ type, start, end }: ExplicitFrame): string {
  const [from, to] = [start, end].map(boundParts).map(({ kind, offset }) => `${offset} ${BOUND_WORDS[kind]}`.trim());
  return `${type.toUpperCase()} BETWEEN ${from} AND ${to}`;
}

function boundInWords(bound: BoundConfig, type: ExplicitFrame['type'], key: OrderKey | undefined): string {
  const { kind, offset } = boundParts(bound);
  if (kind === 'unboundedPreceding') return 'the start of the partition';
  if (kind === 'unboundedFollowing') return 'the end of the partition';
  if (kind === 'currentRow') return type === 'rows' ? 'the current row' : 'the current row and all rows tied with it';
  if (type === 'rows')
    return `${offset} ${offset === '1' ? 'row' : 'rows'} ${kind === 'preceding' ? 'before' : 'after'} the current row`;
  const amount = /^\s*interval\b/i.test(offset) ? offset.replace(/^\s*interval\s*|'/gi, '').toLowerCase() : offset;
  const isLower = (kind === 'preceding') === (key?.direction !== 'desc');
  return `the current row's ${key?.expression ?? 'value'} ${isLower ? 'minus' : 'plus'} ${amount}`;
}

/** One sentence that says which rows each calculation sees, Spark's default included. */
export function describeFrame(frame: FrameConfig | undefined, orderBy: readonly OrderKey[]): string {
  const { type, start, end } = effectiveFrameConfig(frame, orderBy.length > 0);
  const isDefault = !frame || frame.type === 'default';
  const lead = isDefault
    ? `${orderBy.length > 0 ? 'With' : 'Without'} an order, Spark's default is that each row sees`
    : 'Each row sees';
  if (start === 'unboundedPreceding' && end === 'unboundedFollowing') return `${lead} its whole partition.`;
  const [from, to] = [start, end].map((bound) => boundInWords(bound, type, orderBy[0]));
  return from === to && start === 'currentRow' ? `${lead} only ${from}.` : `${lead} the rows from ${from} to ${to}.`;
}

import { effectiveFrame, findFunction, mainName, tokenize, type WindowSpec } from '@gemline/expr/internal';
import { textAt, type TextEdit } from '../../../model';
import { showsOrder } from '../../advice/order-dependence';
import type { WrittenWindowCall } from '../spec/over-clause';
import { actualFrame, picksRow } from './call-traits';
import type { WindowCalls } from './window-site';

const OPPOSITES = new Map([
  ['first', 'last'],
  ['last', 'first'],
  ['first_value', 'last_value'],
  ['last_value', 'first_value'],
]);

/** Among rows that serve equally, these choose by the order in which they meet them. */
const CHOOSES_BY_ORDER = new Set(['any_value', 'min_by', 'max_by', 'mode']);

export function isQuadratic(spec: WindowSpec): boolean {
  const { start, end } = effectiveFrame(spec);
  return start.kind !== 'unboundedPreceding' && end.kind === 'unboundedFollowing';
}

/** Whether each call gives the same from the other end. Of a function that only Spark knows, nobody can tell. */
export function isReversible({ column, spec, calls }: WindowCalls): boolean {
  const survives = (window: WrittenWindowCall): boolean => {
    // It would become the `last` that `window-last-is-current` warns of.
    if (picksRow(window, 'first') && actualFrame(spec).start.kind === 'currentRow') return false;
    if (OPPOSITES.has(window.call.name)) return true;
    if (findFunction(window.call.name)?.kind !== 'aggregate') return false;
    return !CHOOSES_BY_ORDER.has(mainName(window.call)) && !showsOrder(window, column.expr, spec.partitionBy);
  };
  return spec.orderBy.length > 0 && calls.length > 0 && calls.every(survives);
}

/** Turns each `first` in `text` into `last`, and the other way round. */
export function oppositeNames(text: string, calls: readonly WrittenWindowCall[]): TextEdit[] {
  return calls.flatMap(({ call, span }) => {
    const opposite = OPPOSITES.get(call.name);
    const name = tokenize(textAt(text, span)).find(({ kind }) => kind === 'word' || kind === 'quotedName');
    if (!opposite || !name) return [];
    return [{ span: { start: span.start + name.start, end: span.start + name.end }, text: opposite }];
  });
}

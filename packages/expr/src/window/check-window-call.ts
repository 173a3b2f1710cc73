import { findFunction } from '../catalog/catalog';
import { AnalysisError } from '../diagnostics/errors';
import type { AggregateExpr, Frame, WindowSpec } from '../tree/expr';
import { isWholePartition } from './check-frame';

const SORTING_THEIR_GROUP = ['percentile_cont', 'percentile_disc', 'listagg', 'string_agg'];

function frameNotAllowed(message: string): AnalysisError {
  return new AnalysisError('window-frame-not-allowed', message);
}

function isRunning({ type, start, end }: Frame, wanted: Frame['type']): boolean {
  return type === wanted && start.kind === 'unboundedPreceding' && end.kind === 'currentRow';
}

function takesFrame(name: string, frame: Frame): boolean {
  if (name === 'lag' || name === 'lead') return false;
  if (name === 'cume_dist') return isRunning(frame, 'range');
  return findFunction(name)?.kind !== 'ranking' || isRunning(frame, 'rows');
}

/** Throws `AnalysisError` for a function that Spark refuses over this window. */
export function checkWindowCall({ name, distinct, withinGroup }: AggregateExpr, { orderBy, frame }: WindowSpec): void {
  if (distinct) {
    const advice = name === 'count' ? ' To count distinct values, use size(collect_set(x)).' : '';
    throw new AnalysisError('window-distinct', `Spark has no DISTINCT over a window.${advice}`);
  }
  const kind = findFunction(name)?.kind;
  if ((kind === 'ranking' || kind === 'analytic') && orderBy.length === 0) {
    throw new AnalysisError('window-order-required', `${name} depends on the order of the rows. Add an order key.`);
  }
  if (frame && !takesFrame(name, frame)) {
    throw frameNotAllowed(`${name} has a fixed frame of its own. Use the default frame for it.`);
  }
  const isUnordered = orderBy.length === 0 && (!frame || (frame.type === 'rows' && isWholePartition(frame)));
  if (isUnordered) return;
  if (name === 'median') {
    throw frameNotAllowed('Spark takes median only over a whole partition with no order. Use percentile(x, 0.5).');
  }
  if (withinGroup && SORTING_THEIR_GROUP.includes(name)) {
    throw frameNotAllowed(`Spark takes ${name} with WITHIN GROUP only over a whole partition with no order.`);
  }
}

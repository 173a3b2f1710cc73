import type { FunctionDefinition } from '@gemline/expr';
import type { Random } from './random';
import type { Terms } from './terms';

/** Of an aggregate, ranking or analytic function, sometimes with the clauses that it takes. */
export function aggregateCall(random: Random, terms: Terms, definition: FunctionDefinition, distinct: boolean): string {
  const call = definition.name === 'count' && random.chance(0.3) ? 'count(*)' : terms.call(definition);
  const hasFilter = definition.kind === 'aggregate' && random.chance(0.12);
  return [
    distinct && !call.includes('(*)') ? call.replace('(', '(DISTINCT ') : call,
    hasFilter && `FILTER (WHERE ${random.pick(['id > 2', 'part = 1', 'id < 0'])})`,
    definition.nullTreatment && random.chance(0.3) && 'IGNORE NULLS',
  ]
    .filter(Boolean)
    .join(' ');
}

import type { GemJson } from '@gemline/gems/testing';
import { FUNCTIONS, isOrderable } from '@gemline/expr';
import type { Trial } from '../trial';
import { aggregateCall } from './aggregate-calls';
import type { Random } from './random';
import { ALL_TYPES, randomTable } from './tables';
import { targets, Workbench } from './workbench';

const CALLS = 12;
const AGGREGATES = FUNCTIONS.filter(({ kind }) => kind === 'aggregate');

export async function aggregateTrial(random: Random): Promise<Trial> {
  const bench = new Workbench(random, randomTable(random, random.some(ALL_TYPES, 5, 7)));
  const terms = await bench.termsOf('input');
  const key = random.pick(terms.columns.filter(({ type }) => isOrderable(type))).text;
  const groupBy = targets(random.pick([[], ['part'], ['part'], [key], ['id % 2', key]]), 'key');
  const gemOf = (id: string, calls: readonly string[]): GemJson => ({
    id,
    type: 'Aggregate',
    inputs: ['input'],
    config: { groupBy, aggregates: targets(calls, 'a') },
  });

  const sound: string[] = [];
  const failing: string[] = [];
  while (sound.length < CALLS) {
    const call = aggregateCall(random, terms, random.pick(AGGREGATES), random.chance(0.08));
    const outcome = await bench.attempt(gemOf('tried', [call]));
    if (outcome === 'refused') bench.refuse(call, true);
    else if (outcome !== 'unusable') (outcome === 'values' ? sound : failing).push(call);
  }
  bench.gems.push(gemOf('grouped', sound), ...random.some(failing, 0, 1).map((call) => gemOf('failing', [call])));
  return bench.finish(2);
}

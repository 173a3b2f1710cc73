import type { GemJson } from '@gemline/gems/testing';
import { FUNCTIONS, isOrderable } from '@gemline/expr';
import type { Trial } from '../trial';
import { aggregateCall } from './aggregate-calls';
import { frameSql, randomFrame, type FrameJson } from './frames';
import type { Random } from './random';
import { ALL_TYPES, randomTable } from './tables';
import type { Term } from './terms';
import { Workbench } from './workbench';

const USES = 14;
const TRIES_FOR_A_FUNCTION = 25;
const WINDOWED = FUNCTIONS.filter(({ kind }) => kind !== 'scalar');
const RANKING_AND_ANALYTIC = WINDOWED.filter(({ kind }) => kind !== 'aggregate');

export interface KeyJson {
  readonly expression: string;
  readonly direction: 'asc' | 'desc';
  readonly nulls?: 'first' | 'last';
}

export function randomKey(random: Random, { text }: Term): KeyJson {
  return {
    expression: text,
    direction: random.pick(['asc', 'desc']),
    nulls: random.pick([undefined, 'first', 'last']),
  };
}

function overSql(partitionBy: readonly string[], orderBy: readonly KeyJson[], frame: FrameJson): string {
  const keys = orderBy.map(
    ({ expression, direction, nulls }) => `${expression} ${direction}${nulls ? ` nulls ${nulls}` : ''}`,
  );
  const partition = partitionBy.length > 0 ? `partition by ${partitionBy.join(', ')} ` : '';
  return `over (${partition}${keys.length > 0 ? `order by ${keys.join(', ')} ` : ''}${frameSql(frame)})`;
}

/** Each function over each kind of frame, ordered by a key of each type. */
export async function windowTrial(random: Random): Promise<Trial> {
  const bench = new Workbench(random, randomTable(random, random.some(ALL_TYPES, 5, 7)));
  const terms = await bench.termsOf('input');
  const [id, , ...others] = terms.columns;
  const [key, otherKey] = random.some(
    others.filter(({ type }) => isOrderable(type)),
    2,
    2,
  );
  const partitionBy = random.pick([['part'], ['part'], [], [otherKey.text], ['part', 'id % 2']]);
  const keys = random.pick([[key], [key], [key], [key, id], [key, id], [key, otherKey, id], [id], []]);
  const orderBy = keys.map((term) => randomKey(random, term));
  const gemOf = (name: string, uses: readonly object[]): GemJson => {
    const windowUse = uses.map((use, index) => ({ target: `w${index}`, ...use }));
    return { id: name, type: 'WindowFunction', inputs: ['input'], config: { partitionBy, orderBy, windowUse } };
  };

  const sound: object[] = [];
  const failing: object[] = [];
  while (sound.length < USES) {
    const definition = random.pick(random.chance(0.15) ? RANKING_AND_ANALYTIC : WINDOWED);
    const hasOwnFrame = definition.kind !== 'aggregate' && definition.name !== 'nth_value';
    for (let tries = 0; tries < TRIES_FOR_A_FUNCTION; tries++) {
      const expression = aggregateCall(random, terms, definition, random.chance(0.01));
      const frame =
        hasOwnFrame && random.chance(0.8) ? ({ type: 'default' } as const) : randomFrame(random, keys[0]?.type);
      const sql = `${expression} ${overSql(partitionBy, orderBy, frame)}`;
      const outcome = terms.resolve(sql) ? await bench.attempt(gemOf('tried', [{ expression, frame }])) : 'refused';
      // Gemline refuses every frame for lag and lead, where Spark takes the one that they have anyway.
      const isStricter = ['lag', 'lead'].includes(definition.name) && frame.type === 'rows';
      if (outcome === 'refused' && tries === 0 && !isStricter) bench.refuse(sql);
      if (outcome === 'fails') failing.push({ expression, frame });
      if (outcome !== 'values') continue;
      sound.push({ expression, frame });
      break;
    }
  }
  bench.gems.push(gemOf('windowed', sound), ...random.some(failing, 0, 1).map((use) => gemOf('failing', [use])));
  return bench.finish(3);
}

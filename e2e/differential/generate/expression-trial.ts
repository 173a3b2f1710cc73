import type { GemJson } from '@gemline/gems/testing';
import type { Trial } from '../trial';
import type { Random } from './random';
import { ALL_TYPES, randomTable } from './tables';
import { targets, Workbench } from './workbench';

const EXPRESSIONS = 40;
const TRIES_FOR_A_FORM = 60;

function reformat(id: string, expressions: readonly string[]): GemJson {
  return { id, type: 'Reformat', inputs: ['input'], config: { columns: targets(expressions, 'e') } };
}

/** Nested expressions over the whole catalog. One that fails on the data has a gem to itself, so that it hides no other. */
export async function expressionTrial(random: Random): Promise<Trial> {
  const bench = new Workbench(random, randomTable(random, random.some(ALL_TYPES, 9, 12)));
  const terms = await bench.termsOf('input');
  const sound: string[] = [];
  const failing: string[] = [];
  while (sound.length < EXPRESSIONS) {
    const form = terms.form();
    const seen = new Set<string>();
    for (let tries = 0; tries < TRIES_FOR_A_FORM && !seen.has('values'); tries++) {
      const text = form();
      const outcome = terms.attempt(text);
      if (outcome === 'values') sound.push(text);
      else if (outcome === 'fails' && !seen.has(outcome)) failing.push(text);
      else if (outcome === 'refused' && !seen.has(outcome)) bench.refuse(text);
      seen.add(outcome);
    }
  }
  bench.gems.push(
    reformat('computed', sound),
    ...random.some(failing, 2, 2).map((text, index) => reformat(`failing_${index}`, [text])),
  );
  return bench.finish(5);
}

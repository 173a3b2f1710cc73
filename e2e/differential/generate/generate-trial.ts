import type { Trial } from '../trial';
import { aggregateTrial } from './aggregate-trial';
import { expressionTrial } from './expression-trial';
import { gemTrial } from './gem-trial';
import { Random } from './random';
import { windowTrial } from './window-trial';

/** Seeds take turns through this list. */
const KINDS = [expressionTrial, windowTrial, gemTrial, expressionTrial, windowTrial, aggregateTrial];

export function generateTrial(seed: number): Promise<Trial> {
  return KINDS[seed % KINDS.length](new Random(seed));
}

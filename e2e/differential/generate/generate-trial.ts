import type { Trial } from '../trial';
import { aggregateTrial } from './aggregate-trial';
import { expressionTrial } from './expression-trial';
import { gemTrial } from './gem-trial';
import { guardTrial } from './guard-trial';
import { Random } from './random';
import { windowTrial } from './window-trial';

/** Seeds take turns through this list. */
const KINDS = [expressionTrial, windowTrial, gemTrial, expressionTrial, windowTrial, aggregateTrial, guardTrial];

export function generateTrial(seed: number): Promise<Trial> {
  return KINDS[seed % KINDS.length](new Random(seed));
}

import type { Pipeline } from '@gemline/gems';
import { GEM_CASES } from './gem-cases';
import { HOSTILE_CASES } from './hostile-cases';
import { SHIPPED_EXAMPLES } from './shipped-examples';
import { SPELLING_CASES } from './spelling-cases';

/** Every pipeline of this folder that both Sparks accept. Relative paths start at `EXAMPLES_FOLDER`. */
export const ALL_CASES: Readonly<Record<string, Pipeline>> = {
  ...SHIPPED_EXAMPLES,
  ...GEM_CASES,
  ...SPELLING_CASES,
  ...HOSTILE_CASES,
};

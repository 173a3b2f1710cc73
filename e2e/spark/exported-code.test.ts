import { LANGUAGES } from '@gemline/codegen';
import type { Pipeline } from '@gemline/gems';
import { describe, expect, test } from 'vitest';
import { GEM_CASES } from '../support/export/gem-cases';
import { HOSTILE_CASES } from '../support/export/hostile-cases';
import { EXAMPLES_FOLDER, SHIPPED_EXAMPLES } from '../support/export/shipped-examples';
import { SPELLING_CASES } from '../support/export/spelling-cases';
import { mismatches } from '../support/spark';

const GROUPS: Record<string, Record<string, Pipeline>> = {
  'every shipped example': SHIPPED_EXAMPLES,
  'every gem': GEM_CASES,
  'every spelling of a function': SPELLING_CASES,
  'hostile names and extreme values': HOSTILE_CASES,
};

describe.each(LANGUAGES)('exported %s gives the previewed rows on Spark', (language) => {
  test.each(Object.keys(GROUPS))('for %s', async (group) => {
    const cases = Object.entries(GROUPS[group]).map(([name, pipeline]) => [
      name,
      { pipeline, folder: EXAMPLES_FOLDER },
    ]);
    expect(cases.length).toBeGreaterThan(1);
    expect(await mismatches(Object.fromEntries(cases), { language })).toEqual([]);
  });
});

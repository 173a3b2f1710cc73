import type { AnalyzedGem, Finding } from '@gemline/gems';
import type { AdviceContext } from './evidence';
import { gemWindows } from './gem-windows';
import { adviseOnMultipliedRows } from './multiplied-rows';
import { adviseOnNullsFirst } from './nulls-first';
import { adviseOnTies } from './tie-evidence';
import { adviseOnSkew } from './skew';
import { adviseOnWrittenValues } from './written-values';

/** The advice that only the sample can prompt, for a gem that has just been previewed. */
export function adviseOnData({ gem, outputs: [{ plan }] }: AnalyzedGem, context: AdviceContext): Finding[] {
  if (plan.kind === 'join') return adviseOnMultipliedRows(plan, context);
  if (plan.kind === 'write') return adviseOnWrittenValues(plan, context);
  return gemWindows(gem, plan, context.steps).flatMap((window) => [
    ...adviseOnTies(window, context),
    ...adviseOnNullsFirst(window, context),
    ...adviseOnSkew(window, context),
  ]);
}

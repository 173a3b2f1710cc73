import type { AnalyzedGem, Finding, Plan } from '@gemline/gems';
import { isOverGemWindow, windowCalls, type AdviceContext } from './gem-windows';
import { adviseOnMultipliedRows } from './multiplied-rows';
import { adviseOnNullsFirst } from './nulls-first';
import { adviseOnDeduplicateTies, adviseOnWindowTies } from './order-ties';
import { adviseOnSkew } from './skew';

/** The advice that only the sample can prompt, for a gem that has just been previewed. */
export function adviseOnData({ gem, outputs: [{ plan }] }: AnalyzedGem, context: AdviceContext): Finding[] {
  if (plan.kind === 'join') return adviseOnMultipliedRows(plan, context);
  if (gem.type === 'Deduplicate') return adviseOnDeduplicateTies(gem, windowCalls(plan, context.steps), context);
  if (gem.type !== 'WindowFunction') return [];

  let first: Plan = plan;
  while ('input' in first) first = first.input;
  const input = context.steps.get(first);
  const calls = windowCalls(plan, context.steps).filter((call) => isOverGemWindow(call, gem.config, context.analysis));
  if (!input || calls.length === 0) return [];
  return [
    ...adviseOnWindowTies(gem, calls, input, context),
    ...adviseOnNullsFirst(gem, calls, context),
    ...adviseOnSkew(gem, calls, context),
  ];
}

import { descendantsOf, type Expr } from '@gemline/expr';
import { planExpressions, type AnalyzedGem, type Plan } from '@gemline/gems';
import { planNodes } from './plan-nodes';

/** Each reader of these gets only its own columns and rows, which a cache would prevent. */
const COLUMNAR_FORMATS = ['parquet', 'orc', 'delta'];

const ROW_BY_ROW: readonly Plan['kind'][] = [
  'input',
  'values',
  'project',
  'extend',
  'drop',
  'rename',
  'filter',
  'assert',
  'generate',
  'unpivot',
];

function needsMoreThanItsRow(expr: Expr): boolean {
  return [...descendantsOf(expr)].some(({ kind }) => kind === 'window' || kind === 'opaque');
}

/** Doing it twice would parse, shuffle or call out twice, and might not give the same rows. */
export function isCostly(plan: Plan): boolean {
  if (plan.kind === 'scan') return plan.read.location.kind !== 'table' && !COLUMNAR_FORMATS.includes(plan.read.format);
  if (plan.kind === 'setOperation') return plan.operation !== 'union';
  return !ROW_BY_ROW.includes(plan.kind) || planExpressions(plan).some(needsMoreThanItsRow);
}

/** The outputs to cache: those that Spark would evaluate more than once, and that are costly to evaluate. */
export function cachedOutputs(gems: readonly AnalyzedGem[]): Set<string> {
  const evaluations = new Map<string, number>();
  for (const gem of gems.toReversed()) {
    const readOutputs = gem.outputs.filter(({ ref }) => evaluations.has(ref)).length;
    const checks = planNodes(gem).filter(({ kind }) => kind === 'assert').length;
    for (const { ref } of gem.inputs)
      evaluations.set(ref, (evaluations.get(ref) ?? 0) + Math.max(1, readOutputs) + checks);
  }

  const cached = new Set<string>();
  const costly = new Set<string>();
  for (const gem of gems) {
    if (!planNodes(gem).some(isCostly) && !gem.inputs.some(({ ref }) => costly.has(ref))) continue;
    for (const { ref } of gem.outputs) ((evaluations.get(ref) ?? 0) > 1 ? cached : costly).add(ref);
  }
  return cached;
}

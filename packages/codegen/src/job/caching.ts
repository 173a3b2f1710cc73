import { descendantsOf, type Expr } from '@gemline/expr';
import { planExpressions, traitsOf, type AnalyzedGem, type Plan } from '@gemline/gems/internal';
import { planNodes } from '../context/job-context';

/** Each reader of these gets only its own columns and rows, which a cache would prevent. */
const COLUMNAR_FORMATS = ['parquet', 'orc', 'delta'];

const ROW_BY_ROW: readonly Plan['kind'][] = [
  'input',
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

/** How often Spark would compute each output, if everything below it were cached. `shown` outputs are printed. */
function countEvaluations(gems: readonly AnalyzedGem[], shown: readonly string[]): Map<string, number> {
  const evaluations = new Map(shown.map((ref) => [ref, 1]));
  for (const gem of gems.toReversed()) {
    const readOutputs = gem.outputs.filter(({ ref }) => evaluations.get(ref)).length;
    const actions = planNodes(gem).filter((node) => node.kind === 'assert' || traitsOf(node).writes).length;
    for (const { ref } of gem.inputs) evaluations.set(ref, (evaluations.get(ref) ?? 0) + readOutputs + actions);
  }
  return evaluations;
}

/** The outputs to cache: those that Spark would compute more than once, and that are costly to compute. */
export function cachedOutputs(gems: readonly AnalyzedGem[], shown: readonly string[]): Set<string> {
  const evaluations = countEvaluations(gems, shown);
  const cached = new Set<string>();
  const costly = new Set<string>();
  for (const gem of gems) {
    if (!planNodes(gem).some(isCostly) && !gem.inputs.some(({ ref }) => costly.has(ref))) continue;
    for (const { ref } of gem.outputs) ((evaluations.get(ref) ?? 0) > 1 ? cached : costly).add(ref);
  }
  return cached;
}

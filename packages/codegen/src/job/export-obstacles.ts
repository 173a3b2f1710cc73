import { isBlank, type Analysis, type AnalyzedGem, type Diagnostic, type Finding } from '@gemline/gems';
import type { Language } from '../syntax/dialect';
import { planNodes } from './plan-nodes';

const LABELS = { python: 'Python', scala: 'Scala' };

function obstacleIn(analyzed: AnalyzedGem, language: Language): Omit<Finding, 'severity'> | undefined {
  const { gem, status } = analyzed;
  if (gem.type === 'Source' && status === 'blocked' && !gem.disabled) {
    return { code: 'unknown-schema', message: 'Its columns are not known yet: no sample has been read.' };
  }
  for (const plan of planNodes(analyzed)) {
    if (plan.kind === 'scan' && plan.read.refusal) {
      return { code: 'needs-clean-copy', message: plan.read.refusal, path: ['path'] };
    }
    if (plan.kind === 'script' && isBlank(plan[language])) {
      const other = LABELS[language === 'python' ? 'scala' : 'python'];
      const message = `This Script has no ${LABELS[language]} code. Write it, or export the pipeline as ${other}.`;
      return { code: 'required', message, path: [language] };
    }
  }
  return undefined;
}

/** The pipeline's errors, or else what previews well and cannot be exported in this language. */
export function exportObstacles(analysis: Analysis, language: Language): Diagnostic[] {
  const errors = analysis.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) return errors;
  return [...analysis.gems.values()].flatMap((analyzed) => {
    const obstacle = obstacleIn(analyzed, language);
    return obstacle ? [{ ...obstacle, severity: 'error' as const, gem: analyzed.gem.id }] : [];
  });
}

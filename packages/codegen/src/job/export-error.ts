import { isBlank, type Diagnostic, type Analysis, type AnalyzedGem, type Finding } from '@gemline/gems';
import { planNodes } from '../context/job-context';
import type { Language } from '../syntax';

/** The pipeline cannot be exported as it is. `diagnostics` holds the errors that block it. */
export class ExportError extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    const reasons = diagnostics.map(({ gem, message }) => (gem === undefined ? message : `${gem}: ${message}`));
    super(['The pipeline cannot be exported.', ...reasons].join('\n'));
  }
}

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

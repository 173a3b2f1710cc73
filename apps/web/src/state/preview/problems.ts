import type { Diagnostic, Severity } from '@gemline/gems';
import type { Editor } from '../document/store';

/** The most severe first. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'info'];

export const SEVERITY_NOUNS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'tip' };

export interface WorstProblems {
  readonly severity: Severity;
  readonly count: number;
  /** That of the first. */
  readonly message: string;
}

export function worstOf(diagnostics: readonly Diagnostic[]): WorstProblems | undefined {
  for (const severity of SEVERITIES) {
    const found = diagnostics.filter((diagnostic) => diagnostic.severity === severity);
    if (found.length > 0) return { severity, count: found.length, message: found[0].message };
  }
  return undefined;
}

/** Opens the field that a diagnostic is about, or the pipeline's settings when it is about no gem. */
export function showDiagnostic(editor: Editor, { gem, path = [] }: Diagnostic): void {
  const { focusField, select, showSideTab } = editor.getState();
  if (gem !== undefined) return focusField(gem, path);
  select(undefined);
  showSideTab('gem');
}

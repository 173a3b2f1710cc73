import type { Diagnostic } from '@gemline/gems';
import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  openSelection,
  SEVERITIES,
  SEVERITY_NOUNS,
  showDiagnostic,
  useEditorInstance,
  usePreview,
  type Editor,
} from '../../../state';
import { EmptyState, ToneIcon } from '../../../ui';
import styles from './SidePanel.module.css';

function jumpTo(editor: Editor, diagnostic: Diagnostic): void {
  showDiagnostic(editor, diagnostic);
  // The list goes, and the pipeline's settings have no field that would take the focus.
  if (diagnostic.gem === undefined) openSelection(editor);
}

export function ProblemsList(): ReactElement {
  const editor = useEditorInstance();
  const diagnostics = usePreview((state) => state.diagnostics);
  if (diagnostics.length === 0) {
    return (
      <EmptyState icon={CircleCheck} tone="success" title="No problems">
        Errors and advice from every gem are listed here.
      </EmptyState>
    );
  }
  const ordered = SEVERITIES.flatMap((severity) =>
    diagnostics.filter((diagnostic) => diagnostic.severity === severity),
  );
  return (
    <ul aria-label="Problems">
      {ordered.map((diagnostic, index) => (
        <li key={index}>
          <button type="button" className={styles.problem} onClick={() => jumpTo(editor, diagnostic)}>
            <ToneIcon tone={diagnostic.severity} />
            <span>
              <span className="visually-hidden">{SEVERITY_NOUNS[diagnostic.severity]} in </span>
              <span className={styles.place}>{diagnostic.gem ?? 'Pipeline settings'}</span>
              <span className={styles.message}>{diagnostic.message}</span>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

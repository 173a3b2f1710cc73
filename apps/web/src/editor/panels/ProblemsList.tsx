import type { Diagnostic } from '@gemline/gems';
import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { COMMANDS } from '../../commands/commands';
import { usePreview } from '../../preview/store';
import { EmptyState, ToneIcon } from '../../ui';
import { SEVERITIES, SEVERITY_NOUNS } from '../problems';
import { useEditor } from '../store';
import styles from './SidePanel.module.css';

function jumpTo({ gem, path = [] }: Diagnostic): void {
  if (gem === undefined) COMMANDS.settings.run();
  else useEditor.getState().focusField(gem, path);
}

export function ProblemsList(): ReactElement {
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
          <button type="button" className={styles.problem} onClick={() => jumpTo(diagnostic)}>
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

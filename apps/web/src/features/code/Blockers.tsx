import { counted, type Diagnostic } from '@gemline/gems';
import type { ReactElement } from 'react';
import { showDiagnostic, useEditorInstance } from '../../state';
import { ToneIcon } from '../../ui';
import styles from './Blockers.module.css';

interface BlockersProps {
  readonly blockers: readonly Diagnostic[];
  /** Called when one is chosen, before the editor goes to it. */
  onLeave?(): void;
}

/** The errors that block export. Each leads to its field. */
export function Blockers({ blockers, onLeave }: BlockersProps): ReactElement {
  const editor = useEditorInstance();
  const show = (blocker: Diagnostic): void => {
    onLeave?.();
    showDiagnostic(editor, blocker);
  };
  return (
    <div className={styles.blockers}>
      <p>
        <b>Fix {counted(blockers.length, 'error')} to get the code.</b> Gemline exports only what Spark would accept.
      </p>
      <ul aria-label="Errors that block export">
        {blockers.map((blocker, index) => (
          <li key={index}>
            <button type="button" onClick={() => show(blocker)}>
              <ToneIcon tone="error" />
              <span>
                <b>{blocker.gem ?? 'Pipeline'}</b> {blocker.message}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

import { counted, restoreAdvice, type AnalyzedGem, type Diagnostic } from '@gemline/gems';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useEditor } from '../../../state/document/provider';
import { Button } from '../../../ui';
import { DiagnosticNotice } from './DiagnosticNotice';
import styles from './panel.module.css';
import { RenameNotice } from './RenameNotice';
import { StatusNotice } from './StatusNotice';

interface NoticesProps {
  readonly analyzed: AnalyzedGem;
  /** Those that no field on screen shows. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What there is to say about a gem, below its form. Several notices can be folded, to give the form its room back. */
export function Notices({ analyzed, diagnostics }: NoticesProps): ReactElement {
  const { gem } = analyzed;
  const edit = useEditor((state) => state.edit);
  const [wantsFolded, setWantsFolded] = useState(false);
  const canFold = diagnostics.length > 1;
  const isFolded = canFold && wantsFolded;
  const dismissed = gem.dismissed?.length ?? 0;
  return (
    <section className={styles.notices} aria-label="Problems and advice">
      <RenameNotice gem={gem} />
      <StatusNotice analyzed={analyzed} />
      {canFold && (
        <button
          type="button"
          className={styles.fold}
          aria-expanded={!isFolded}
          onClick={() => setWantsFolded(!isFolded)}
        >
          {counted(diagnostics.length, 'thing')} to check
          {isFolded ? <ChevronUp size={14} aria-hidden /> : <ChevronDown size={14} aria-hidden />}
        </button>
      )}
      {!isFolded &&
        diagnostics.map((diagnostic, index) => <DiagnosticNotice key={index} gemId={gem.id} diagnostic={diagnostic} />)}
      {!isFolded && dismissed > 0 && (
        <Button
          size="sm"
          variant="ghost"
          className={styles.restore}
          onClick={() => edit((pipeline) => restoreAdvice(pipeline, gem.id))}
        >
          Show dismissed advice ({dismissed})
        </Button>
      )}
    </section>
  );
}

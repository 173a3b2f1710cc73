import {
  counted,
  renameColumnBelow,
  restoreAdvice,
  updateGem,
  upstreamIds,
  valueAt,
  type AnalyzedGem,
  type Diagnostic,
  type Gem,
} from '@gemline/gems';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useAnalysis, useEditor, useEditorInstance } from '../../../state';
import { Button, Notice } from '../../../ui';
import { renameOfferOf, useRenameOffer } from '../fields';
import { DiagnosticNotice } from './DiagnosticNotice';
import styles from './panel.module.css';

function RenameNotice({ gem }: { readonly gem: Gem }): ReactElement | null {
  const editor = useEditorInstance();
  const offer = useRenameOffer((state) => state.offer);
  // Undo, or more typing, may have taken the new name away again.
  if (offer?.gemId !== gem.id || valueAt(gem.config, offer.path) !== offer.to) return null;
  const { from, to, readers } = offer;
  const close = (): void => renameOfferOf(editor).setState({ offer: undefined });
  const update = (): void => {
    editor.getState().edit((pipeline) => renameColumnBelow(pipeline, readers, to));
    close();
  };
  const actions = (
    <>
      <Button size="sm" variant="primary" onClick={update}>
        Update {counted(readers.length, 'use')}
      </Button>
      <Button size="sm" variant="ghost" onClick={close}>
        Leave unchanged
      </Button>
    </>
  );
  return (
    <Notice tone="accent" role="status" actions={actions}>
      <code>{from}</code> is now <code>{to}</code>. The old name is used in{' '}
      <strong>{[...new Set(readers.map((reader) => reader.gem))].join(', ')}</strong>.
    </Notice>
  );
}

/** Says why a gem is not being checked: it is switched off, or something above it is broken. */
function StatusNotice({ analyzed: { gem, status } }: { readonly analyzed: AnalyzedGem }): ReactElement | null {
  const editor = useEditorInstance();
  const analysis = useAnalysis();
  const { edit, select } = editor.getState();
  if (gem.disabled) {
    const switchOn = (): void =>
      edit((pipeline) => updateGem(pipeline, gem.id, (off) => ({ ...off, disabled: undefined })));
    return (
      <Notice
        tone="neutral"
        actions={
          <Button size="sm" onClick={switchOn}>
            Switch on
          </Button>
        }
      >
        This gem is switched off.
      </Notice>
    );
  }
  const culprit =
    status === 'blocked' &&
    [...upstreamIds(analysis.pipeline, gem.id)].find((id) => analysis.gems.get(id)?.status === 'broken');
  if (!culprit) return null;
  return (
    <Notice
      tone="neutral"
      actions={
        <Button size="sm" onClick={() => select(culprit)}>
          Open it
        </Button>
      }
    >
      Its columns are unknown until <strong>{culprit}</strong> is fixed.
    </Notice>
  );
}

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

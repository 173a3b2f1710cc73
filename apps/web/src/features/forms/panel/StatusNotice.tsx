import { updateGem, upstreamIds, type AnalyzedGem } from '@gemline/gems';
import type { ReactElement } from 'react';
import { useEditorInstance } from '../../../state/document/provider';
import { useAnalysis } from '../../../state/preview/store';
import { Button, Notice } from '../../../ui';

/** Says why a gem is not being checked: it is switched off, or something above it is broken. */
export function StatusNotice({ analyzed: { gem, status } }: { readonly analyzed: AnalyzedGem }): ReactElement | null {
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

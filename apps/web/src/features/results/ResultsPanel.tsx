import type { Analysis } from '@gemline/gems';
import { RotateCw, Table2, Unplug } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useEditor, usePreview } from '../../state';
import { Button, EmptyState } from '../../ui';
import { GemResults } from './GemResults';
import styles from './ResultsPanel.module.css';
import { SampleMenu } from './toolbar/SampleMenu';

function lastComputingGem({ gems }: Analysis): string | undefined {
  const all = [...gems.values()];
  return (all.findLast(({ gem }) => gem.type !== 'Target') ?? all.at(-1))?.gem.id;
}

/** The selected gem, or else the one that was selected last, or else the last one that computes something. */
function useShownGemId(): string | undefined {
  const selectedId = useEditor((state) => state.selectedGemId);
  const [lastId, setLastId] = useState(selectedId);
  if (selectedId !== undefined && selectedId !== lastId) setLastId(selectedId);
  const wanted = selectedId ?? lastId;
  return usePreview(({ analysis }) =>
    wanted !== undefined && analysis.gems.has(wanted) ? wanted : lastComputingGem(analysis),
  );
}

function PreviewFailure({ failure }: { readonly failure: string }): ReactElement {
  const refreshFiles = usePreview((state) => state.refreshFiles);
  const actions = (
    <>
      <Button icon={RotateCw} onClick={refreshFiles}>
        Restart the preview
      </Button>
      <SampleMenu look="button" />
    </>
  );
  return (
    <EmptyState icon={Unplug} tone="error" title="The preview stopped" actions={actions}>
      <p>{failure}</p>
      <p>Your pipeline is not affected.</p>
    </EmptyState>
  );
}

/** Apart from what it holds, which need not be drawn again each time the status changes. */
function StatusFrame({ children }: { readonly children: ReactNode }): ReactElement {
  const status = usePreview((state) => state.status);
  return (
    <div className={styles.panel} data-preview-status={status}>
      {children}
    </div>
  );
}

export function ResultsPanel(): ReactElement {
  const gemId = useShownGemId();
  const failure = usePreview((state) => state.failure);
  return (
    <StatusFrame>
      {failure !== undefined ? (
        <PreviewFailure failure={failure} />
      ) : gemId !== undefined ? (
        <GemResults key={gemId} gemId={gemId} />
      ) : (
        <EmptyState icon={Table2} title="No rows yet">
          Add a gem to the canvas. Its rows appear here, and follow every edit.
        </EmptyState>
      )}
    </StatusFrame>
  );
}

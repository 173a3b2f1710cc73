import type { Analysis, AnalyzedGem } from '@gemline/gems';
import { RotateCw, Table2, Unplug } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useEditor } from '../editor/store';
import { useAnalysis, usePreview } from '../preview/store';
import { Button, EmptyState } from '../ui';
import { GemResults } from './GemResults';
import styles from './ResultsPanel.module.css';
import { SampleMenu } from './toolbar/SampleMenu';

/** The selected gem, or else the one that was selected last, or else the last one that computes something. */
function useShownGem({ gems }: Analysis): AnalyzedGem | undefined {
  const selectedId = useEditor((state) => state.selectedGemId);
  const [lastId, setLastId] = useState(selectedId);
  if (selectedId !== undefined && selectedId !== lastId) setLastId(selectedId);
  const all = [...gems.values()];
  return gems.get(selectedId ?? lastId ?? '') ?? all.findLast(({ gem }) => gem.type !== 'Target') ?? all.at(-1);
}

function PreviewFailure({ failure }: { readonly failure: string }): ReactElement {
  const refreshFiles = usePreview((state) => state.refreshFiles);
  const actions = (
    <>
      <Button icon={RotateCw} onClick={refreshFiles}>
        Restart the preview
      </Button>
      <SampleMenu sampled={false} />
    </>
  );
  return (
    <EmptyState icon={Unplug} tone="error" title="The preview stopped" actions={actions}>
      {failure} Your pipeline is not affected.
    </EmptyState>
  );
}

export function ResultsPanel(): ReactElement {
  const gem = useShownGem(useAnalysis());
  const failure = usePreview((state) => state.failure);
  const status = usePreview((state) => state.status);
  return (
    <div className={styles.panel} data-preview-status={status}>
      {failure !== undefined ? (
        <PreviewFailure failure={failure} />
      ) : gem ? (
        <GemResults key={gem.gem.id} gem={gem} />
      ) : (
        <EmptyState icon={Table2} title="No rows yet">
          Add a gem to the canvas. Its rows appear here, and follow every edit.
        </EmptyState>
      )}
    </div>
  );
}

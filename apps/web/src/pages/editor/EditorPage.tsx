import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { trashApi } from '../../api/pipelines';
import { failureOf } from '../../api/request';
import { useFetched } from '../../api/use-fetched';
import { Canvas } from '../../features/canvas/Canvas';
import { useEditorKeys } from '../../features/commands/keyboard';
import { SaveBanner } from '../../features/history/SaveBanner';
import { Palette } from '../../features/palette/Palette';
import { ResultsPanel } from '../../features/results/ResultsPanel';
import { createEditor, EditorProvider, fetchOpening, startSession, type Editor } from '../../state';
import { usePreviewWorker } from '../../state/preview/preview-scheduler';
import { Button, Loading, toastError } from '../../ui';
import { Boundary } from '../../ui/page/Boundary';
import { LoadFailure } from '../../ui/page/LoadFailure';
import { Page } from '../../ui/page/Page';
import { navigate, useTitle } from '../../ui/page/router';
import { EditorDialogs } from './EditorDialogs';
import { usePreloadedParts } from './panels/lazy-parts';
import { Resizable } from './panels/Resizable';
import { SidePanel } from './panels/SidePanel';
import { TopBar } from './panels/TopBar';
import styles from './Workbench.module.css';

function Workbench(): ReactElement {
  usePreviewWorker();
  useEditorKeys();
  usePreloadedParts();
  return (
    <>
      <TopBar />
      <SaveBanner />
      <main className={styles.workbench}>
        <Palette />
        <div className={styles.middle}>
          <Boundary name="The canvas">
            <Canvas />
          </Boundary>
          <Resizable label="Results" preference="resultsHeight">
            <Boundary name="The preview">
              <ResultsPanel />
            </Boundary>
          </Resizable>
        </div>
        <Resizable label="Side panel" preference="sideWidth">
          <SidePanel />
        </Resizable>
      </main>
      <EditorDialogs />
    </>
  );
}

interface NotOpenedProps {
  readonly pipelineId: string;
  readonly error: unknown;
  onRetry(): void;
}

function NotOpened({ pipelineId, error, onRetry }: NotOpenedProps): ReactElement {
  useTitle('Not opened');
  const actions = (
    <>
      <Button onClick={() => navigate('/')}>See all pipelines</Button>
      {failureOf(error)?.code === 'in-trash' && (
        <Button variant="primary" onClick={() => trashApi.restore(pipelineId).then(onRetry, toastError)}>
          Restore it
        </Button>
      )}
    </>
  );
  return (
    <Page>
      <LoadFailure title="This pipeline could not be opened" error={error} actions={actions} onRetry={onRetry} />
    </Page>
  );
}

export function EditorPage({ pipelineId }: { readonly pipelineId: string }): ReactElement {
  const { data: opening, error, reload } = useFetched(useCallback(() => fetchOpening(pipelineId), [pipelineId]));
  const [editor, setEditor] = useState<Editor>();
  useEffect(() => {
    if (!opening) return undefined;
    const opened = createEditor(pipelineId, opening.start.pipeline);
    setEditor(opened);
    return startSession(opened, opening);
  }, [pipelineId, opening]);

  if (editor)
    return (
      <EditorProvider value={editor}>
        <Workbench />
      </EditorProvider>
    );
  if (!error) return <Loading label="Opening the pipeline" />;
  return <NotOpened pipelineId={pipelineId} error={error} onRetry={reload} />;
}

import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { trashApi } from '../../api/pipelines';
import { failureOf } from '../../api/request';
import { useFetched } from '../../api/use-fetched';
import { EditorProvider } from '../../state/document/provider';
import { createEditor, type Editor } from '../../state/document/store';
import { fetchOpening, startSession } from '../../state/saving/session';
import { Button, Loading, toastError } from '../../ui';
import { LoadFailure } from '../../ui/page/LoadFailure';
import { Page } from '../../ui/page/Page';
import { navigate, useTitle } from '../../ui/page/router';
import { Workbench } from './Workbench';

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

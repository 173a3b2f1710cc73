import { Tooltip } from 'radix-ui';
import { lazy, type ReactElement } from 'react';
import { ReplaceDialog } from '../features/uploads/ReplaceDialog';
import { UploadList } from '../features/uploads/UploadList';
import { Boundary } from '../ui/page/Boundary';
import { pipelineIdIn, usePath } from '../ui/page/router';
import { Toaster } from '../ui/Toaster';

const HomePage = lazy(async () => ({ default: (await import('./home/HomePage')).HomePage }));
const EditorPage = lazy(async () => ({ default: (await import('./editor/EditorPage')).EditorPage }));

export function App(): ReactElement {
  const path = usePath();
  const pipelineId = pipelineIdIn(path);
  return (
    <Tooltip.Provider delayDuration={450} disableHoverableContent>
      <Boundary key={pipelineId} name="Gemline">
        {pipelineId === undefined ? <HomePage path={path} /> : <EditorPage pipelineId={pipelineId} />}
      </Boundary>
      <UploadList />
      <ReplaceDialog />
      <Toaster />
    </Tooltip.Provider>
  );
}

import { useEffect } from 'react';
import { useEditor } from '../document/store';
import { PreviewScheduler } from './preview-scheduler';
import { previewWorker } from './preview-worker';
import { STALL_CODE } from './stalls';
import { usePreview } from './store';

/** Previews the editor's pipeline for as long as the calling component is mounted. */
export function usePreviewWorker(): void {
  const pipelineId = useEditor((state) => state.pipelineId);
  useEffect(() => new PreviewScheduler(previewWorker).start(), [pipelineId]);

  // A data file is most often changed in another window.
  useEffect(() => {
    const refresh = (): void => {
      const { status, findings, refreshFiles } = usePreview.getState();
      if (status === 'ready' && !findings.some(({ code }) => code === STALL_CODE)) refreshFiles();
    };
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, []);
}

import { useEffect } from 'react';
import { useEditorInstance } from '../document/provider';
import { PreviewScheduler } from './preview-scheduler';
import { STALL_CODE } from './stalls';
import { previewOf } from './store';

/** Previews the editor's pipeline for as long as the calling component is mounted. */
export function usePreviewWorker(): void {
  const editor = useEditorInstance();
  useEffect(() => new PreviewScheduler(editor).start(), [editor]);

  // A data file is most often changed in another window.
  useEffect(() => {
    const refresh = (): void => {
      const { status, findings, refreshFiles } = previewOf(editor).getState();
      if (status === 'ready' && !findings.some(({ code }) => code === STALL_CODE)) refreshFiles();
    };
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, [editor]);
}

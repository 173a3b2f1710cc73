import { configureGem, type Pipeline } from '@gemline/gems';
import { useRef, useState } from 'react';
import type { UploadOptions } from '../../api/files';
import { useEditor } from '../../editor/store';
import { usePreview } from '../../preview/store';
import { toast, toastError } from '../../ui';
import type { Detected } from '../../uploads/reader/detect-source';
import { sourceTools, type SourceTools } from './source-tools';

type Work = (tools: SourceTools, pipeline: Pipeline, upload: UploadOptions) => Promise<Detected>;

export interface FileTask {
  /** From 0 to 1 while a file is sent, then 1 while it is read. Undefined when nothing runs. */
  readonly progress?: number;
  run(work: Work): void;
  cancel(): void;
}

/** Runs slow work on a Source's file, and saves the config that it gives, even if another gem is selected by then. */
export function useFileTask(gemId: string): FileTask {
  const [progress, setProgress] = useState<number>();
  const running = useRef<AbortController>(undefined);

  const run = async (work: Work): Promise<void> => {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const { pipeline, pipelineId, edit } = useEditor.getState();
    setProgress(1);
    try {
      const { config, note } = await work(sourceTools(signal), pipeline, { signal, onProgress: setProgress });
      if (signal.aborted || useEditor.getState().pipelineId !== pipelineId) return;
      edit((current) => configureGem(current, gemId, config));
      usePreview.getState().refreshFiles();
      if (note) toast(note);
    } catch (error) {
      if (!signal.aborted) toastError(error);
    } finally {
      if (running.current?.signal === signal) setProgress(undefined);
    }
  };
  return { progress, run: (work) => void run(work), cancel: () => running.current?.abort() };
}

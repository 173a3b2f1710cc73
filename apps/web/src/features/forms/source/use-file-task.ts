import { configureGem, type SourceConfig } from '@gemline/gems';
import { useRef, useState } from 'react';
import { previewOf, readInWorker, uploadData, useEditorInstance } from '../../../state';
import { toast, toastError } from '../../../ui';
import type { Detected } from '../../../workers/reader/detect-source';

/** The slow steps that a task is made of. Cancelling the task stops them. */
interface Steps {
  /** Gives the path that a Source reads. */
  upload(files: readonly File[]): Promise<string>;
  detect(config: SourceConfig): Promise<Detected>;
  saveCleanCopy(config: SourceConfig, reason: string): Promise<Detected>;
}

type Work = (steps: Steps) => Promise<Detected>;

export interface FileTask {
  /** From 0 to 1 while a file is sent, then 1 while it is read. Undefined when nothing runs. */
  readonly progress?: number;
  run(work: Work): void;
  cancel(): void;
}

/** Runs slow work on a Source's file, and saves the config that it gives, even if another gem is selected by then. */
export function useFileTask(gemId: string): FileTask {
  const editor = useEditorInstance();
  const [progress, setProgress] = useState<number>();
  const running = useRef<AbortController>(undefined);

  const run = async (work: Work): Promise<void> => {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const { pipeline, edit } = editor.getState();
    setProgress(1);
    try {
      const { config, note } = await work({
        upload(files) {
          setProgress(0);
          return uploadData(files, { signal, onProgress: setProgress });
        },
        detect: (source) => readInWorker('detectSource', source, pipeline, signal),
        saveCleanCopy: (source, reason) => readInWorker('withCleanCopy', { config: source, reason }, pipeline, signal),
      });
      if (signal.aborted || editor.getState().isClosed) return;
      edit((current) => configureGem(current, gemId, config));
      previewOf(editor).getState().refreshFiles();
      if (note) toast(note);
    } catch (error) {
      if (!signal.aborted) toastError(error);
    } finally {
      if (running.current?.signal === signal) setProgress(undefined);
    }
  };
  return { progress, run: (work) => void run(work), cancel: () => running.current?.abort() };
}

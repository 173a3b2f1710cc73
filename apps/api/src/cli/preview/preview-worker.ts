import { serveCalls, type CallOptions } from '@gemline/runtime/internal';
import { parentPort } from 'node:worker_threads';
import { previewFile } from './preview-file';
import type { PreviewTask, Report, Step } from './report';

const service = {
  preview(task: PreviewTask, { onProgress = () => undefined }: CallOptions<Step>): Promise<Report> {
    onProgress({});
    return previewFile(task, onProgress);
  },
};
export type PreviewCalls = typeof service;

parentPort?.on(
  'message',
  serveCalls(service, (message) => parentPort?.postMessage(message)),
);

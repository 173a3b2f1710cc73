import type { Diagnostic } from '@gemline/gems';
import { Worker } from 'node:worker_threads';
import { errorCode } from '../../disk/disk-errors';
import { describeTimeout } from '../../preview-timeout';
import { reportWithoutRows, type PreviewTask, type Report, type Step, type WorkerMessage } from './report';

const SECONDS_PER_STEP = 20;
const ROWS_PER_STEP = 100_000;
const LONGEST_SECONDS = 3_600;

/** `stopped` says why the thread ended without a report. */
export type Attempt = { readonly report: Report; readonly stopped?: undefined } | { readonly stopped: Diagnostic };

export function defaultTimeout(sample: number): number {
  return Math.min(LONGEST_SECONDS, SECONDS_PER_STEP * Math.ceil(sample / ROWS_PER_STEP));
}

function timeoutError(seconds: number, { gem, usesRegex }: Step): Diagnostic {
  const message = `${describeTimeout(seconds, gem, usesRegex)} For work that is only slow, lower --sample or raise --timeout.`;
  return { severity: 'error', code: 'preview-timeout', gem, message };
}

function crashError(error: Error, gem: string | undefined): Diagnostic {
  return errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY'
    ? { severity: 'error', code: 'limit-exceeded', gem, message: 'The preview ran out of memory. Lower --sample.' }
    : { severity: 'error', code: 'internal', gem, message: `This is a bug in Gemline: ${error.message}` };
}

/**
 * Previews files one by one on another thread. Only from outside can a runaway regular expression be stopped, and a
 * file that crashes the thread does not take the files after it along.
 */
export class PreviewThread {
  private worker: Worker | undefined;

  constructor(private readonly timeout?: number) {}

  async run(task: PreviewTask): Promise<Report> {
    const attempt = await this.attempt(task);
    return attempt.stopped ? reportWithoutRows(task.file, [attempt.stopped]) : attempt.report;
  }

  /** Also a trial, for a command that is about to run the gems on its own thread, where a runaway would end it. */
  attempt(task: PreviewTask): Promise<Attempt> {
    const worker = (this.worker ??= new Worker(new URL('./preview-worker.js', import.meta.url)));
    const seconds = this.timeout ?? defaultTimeout(task.sample);
    return new Promise((resolve) => {
      let gem: string | undefined;
      let timer: NodeJS.Timeout | undefined;
      const finish = (attempt: Attempt): void => {
        clearTimeout(timer);
        // An idle thread does not keep the command from ending.
        worker.off('message', onMessage).off('error', onError).unref();
        resolve(attempt);
      };
      const abandon = (stopped: Diagnostic): void => {
        this.worker = undefined;
        void worker.terminate();
        finish({ stopped });
      };
      const onMessage = (message: WorkerMessage): void => {
        if ('report' in message) return finish(message);
        gem = message.step.gem;
        clearTimeout(timer);
        timer = setTimeout(() => abandon(timeoutError(seconds, message.step)), seconds * 1000);
      };
      const onError = (error: Error): void => abandon(crashError(error, gem));
      worker.ref();
      worker.on('message', onMessage).on('error', onError).postMessage(task);
    });
  }
}

import type { Diagnostic } from '@gemline/gems';
import { Worker } from 'node:worker_threads';
import { errorCode } from '../../disk/disk-errors';
import { describeTimeout } from '../../preview-timeout';
import { failureReport, type PreviewTask, type Report, type WorkerMessage } from './report';

const SECONDS_PER_STEP = 20;
const ROWS_PER_STEP = 100_000;
const LONGEST_SECONDS = 3_600;
const TIMEOUT_CODE = 'preview-timeout';

function defaultTimeout({ sample }: PreviewTask): number {
  return Math.min(LONGEST_SECONDS, SECONDS_PER_STEP * Math.ceil(sample / ROWS_PER_STEP));
}

function timeoutReport(file: string, seconds: number, gem: string | undefined): Report {
  const message = `${describeTimeout(seconds, gem)} If there is none, lower --sample or raise --timeout.`;
  return failureReport(file, TIMEOUT_CODE, message, gem);
}

export function isTimeout({ code }: Diagnostic): boolean {
  return code === TIMEOUT_CODE;
}

function crashReport(file: string, error: Error, gem: string | undefined): Report {
  return errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY'
    ? failureReport(file, 'limit-exceeded', 'The preview ran out of memory. Lower --sample.', gem)
    : failureReport(file, 'internal', `This is a bug in Gemline: ${error.message}`, gem);
}

/**
 * Previews files one by one on another thread. Only from outside can a runaway regular expression be stopped, and a
 * file that crashes the thread does not take the files after it along.
 */
export class PreviewThread {
  private worker: Worker | undefined;

  constructor(private readonly timeout?: number) {}

  /** A trial, for a command that is about to run the gems on its own thread, where nothing could stop them. */
  async findTimeout(file: string, sample: number): Promise<Diagnostic | undefined> {
    return (await this.run({ file, sample })).diagnostics.find(isTimeout);
  }

  run(task: PreviewTask): Promise<Report> {
    const worker = (this.worker ??= new Worker(new URL('./preview-worker.js', import.meta.url)));
    const seconds = this.timeout ?? defaultTimeout(task);
    return new Promise((resolve) => {
      let gem: string | undefined;
      let timer: NodeJS.Timeout | undefined;
      const finish = (report: Report): void => {
        clearTimeout(timer);
        // An idle thread does not keep the command from ending.
        worker.off('message', onMessage).off('error', onError).unref();
        resolve(report);
      };
      const abandon = (report: Report): void => {
        this.worker = undefined;
        void worker.terminate();
        finish(report);
      };
      const onMessage = (message: WorkerMessage): void => {
        if ('report' in message) return finish(message.report);
        gem = message.step.gem;
        clearTimeout(timer);
        timer = setTimeout(() => abandon(timeoutReport(task.file, seconds, gem)), seconds * 1000);
      };
      const onError = (error: Error): void => abandon(crashReport(task.file, error, gem));
      worker.ref();
      worker.on('message', onMessage).on('error', onError).postMessage(task);
    });
  }
}

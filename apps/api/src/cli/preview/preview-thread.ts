import type { Diagnostic } from '@gemline/gems';
import { Caller, type WorkerMessage } from '@gemline/runtime/internal';
import { Worker } from 'node:worker_threads';
import { errorCode } from '../../disk/disk-errors';
import { describeTimeout } from '../../limits';
import type { PreviewCalls } from './preview-worker';
import { reportWithoutRows, type PreviewTask, type Report, type Step } from './report';

const SECONDS_PER_STEP = 20;
const ROWS_PER_STEP = 100_000;
const LONGEST_SECONDS = 3_600;
const TIMED_OUT = Symbol('timed out');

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
  private readonly caller = new Caller<PreviewCalls, Step>((message) => this.worker?.postMessage(message));

  constructor(private readonly timeout?: number) {}

  async run(task: PreviewTask): Promise<Report> {
    const attempt = await this.attempt(task);
    return attempt.stopped ? reportWithoutRows(task.file, [attempt.stopped]) : attempt.report;
  }

  /** Also a trial, for a command that is about to run the gems on its own thread, where a runaway would end it. */
  async attempt(task: PreviewTask): Promise<Attempt> {
    const worker = this.worker ?? this.start();
    const seconds = this.timeout ?? defaultTimeout(task.sample);
    let step: Step = {};
    let timer: NodeJS.Timeout | undefined;
    const onProgress = (next: Step): void => {
      step = next;
      clearTimeout(timer);
      timer = setTimeout(() => this.caller.rejectAll(TIMED_OUT), seconds * 1000);
    };
    worker.ref();
    try {
      return { report: await this.caller.call('preview', task, { onProgress }) };
    } catch (error) {
      this.worker = undefined;
      void worker.terminate();
      return { stopped: error === TIMED_OUT ? timeoutError(seconds, step) : crashError(error as Error, step.gem) };
    } finally {
      clearTimeout(timer);
      // An idle thread does not keep the command from ending.
      worker.unref();
    }
  }

  private start(): Worker {
    const worker = (this.worker = new Worker(new URL('./preview-worker.js', import.meta.url)));
    worker.on('message', (message: WorkerMessage<Step>) => this.caller.receive(message));
    return worker.on('error', (error) => this.worker === worker && this.caller.rejectAll(error));
  }
}

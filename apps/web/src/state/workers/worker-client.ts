import { Caller, type CallerMessage, type Service, type WorkerMessage } from '@gemline/runtime/internal';
import type { PreviewCalls } from '../../workers/preview/preview-service';
import type { Progress } from '../../workers/protocol/run';

/** Outside a gem no expression of the user's runs, and a large workbook is read in one piece. */
const READING_SECONDS = 60;

/** The part of a `Worker` that the client uses. */
export interface WorkerPort {
  postMessage(message: CallerMessage): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<WorkerMessage<Progress>>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

export type WorkerLoss =
  | { readonly kind: 'crashed'; readonly reason: string }
  /** `gem` is the one that was running. */
  | { readonly kind: 'stalled'; readonly seconds: number; readonly gem?: string };

export function describeLoss(loss: WorkerLoss): string {
  if (loss.kind === 'crashed') return `The preview's worker crashed. ${loss.reason}`;
  const subject = loss.gem === undefined ? 'The preview' : `The preview of ${loss.gem}`;
  return `${subject} gave no sign of life for ${loss.seconds} seconds and was stopped.`;
}

export function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}

/** Calls into a worker, which it starts when needed and ends when it crashes or stops answering. */
export class WorkerClient<Calls extends Service<Progress>> {
  /** How long the worker may stay in one step of a gem before it counts as stuck. */
  patienceSeconds = 10;
  onLoss?: (loss: WorkerLoss) => void;
  private worker?: WorkerPort;
  private watchdog?: ReturnType<typeof setInterval>;
  private readonly caller = new Caller<Calls, Progress>((message) => this.start().postMessage(message));
  private silentSeconds = 0;
  /** The call that last reported progress. */
  private running?: { readonly id: number; readonly gem?: string };

  constructor(private readonly createWorker: () => WorkerPort) {}

  /** Rejects with an `AbortError` when it is cancelled, or when the worker is ended. */
  readonly call = this.caller.call.bind(this.caller);

  /** Ends the worker and all that it holds. The next call starts another. */
  stop(): void {
    this.worker?.terminate();
    clearInterval(this.watchdog);
    this.worker = this.watchdog = undefined;
    this.caller.rejectAll(new DOMException('The preview was stopped.', 'AbortError'));
  }

  /** Ends the worker once `call` has its answer, or at once when `signal` aborts. Its loss rejects. */
  only<Answer>(call: Promise<Answer>, signal?: AbortSignal): Promise<Answer> {
    signal?.addEventListener('abort', () => this.stop());
    return new Promise<Answer>((resolve, reject) => {
      this.onLoss = (loss) => reject(new Error(describeLoss(loss)));
      call.then(resolve, reject);
    }).finally(() => this.stop());
  }

  private start(): WorkerPort {
    if (this.worker) return this.worker;
    const worker = (this.worker = this.createWorker());
    worker.onmessage = ({ data }) => this.receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.lose({ kind: 'crashed', reason: event.message || 'Its script could not be loaded.' });
    };
    return worker;
  }

  private receive(message: WorkerMessage<Progress>): void {
    this.silentSeconds = 0;
    // Started by the first message, so that a slow download of the worker is not taken for a stall.
    this.watchdog ??= setInterval(() => this.watch(), 1000);
    if (message.kind === 'progress') this.running = { id: message.id, gem: message.progress.gem };
    this.caller.receive(message);
  }

  /** Counts ticks and not the clock, which also runs while the computer sleeps. */
  private watch(): void {
    if (this.caller.pending.size === 0) return;
    const gem = this.running && this.caller.pending.has(this.running.id) ? this.running.gem : undefined;
    const seconds = gem === undefined ? Math.max(this.patienceSeconds, READING_SECONDS) : this.patienceSeconds;
    if (++this.silentSeconds <= seconds) this.worker?.postMessage({ kind: 'ping' });
    else this.lose({ kind: 'stalled', seconds, gem });
  }

  private lose(loss: WorkerLoss): void {
    this.stop();
    this.onLoss?.(loss);
  }
}

export function createPreviewWorker(): WorkerClient<PreviewCalls> {
  return new WorkerClient(
    () => new Worker(new URL('../../workers/preview/main.ts', import.meta.url), { type: 'module', name: 'preview' }),
  );
}

import type { AnswerOf, CallName, PageMessage, RequestOf, WorkerMessage } from '../../workers/protocol/messages';
import type { Progress } from '../../workers/protocol/run';

/** Outside a gem no expression of the user's runs, and a large workbook is read in one piece. */
const READING_SECONDS = 60;

/** The part of a `Worker` that the client uses. */
export interface WorkerPort {
  postMessage(message: PageMessage): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<WorkerMessage>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

export type WorkerLoss =
  | { readonly kind: 'crashed'; readonly reason: string }
  /** `gem` is the one that was running. */
  | { readonly kind: 'stalled'; readonly seconds: number; readonly gem?: string };

interface PendingCall {
  resolve(answer: unknown): void;
  reject(error: unknown): void;
  onProgress?(progress: Progress): void;
}

export interface CallOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}

/** Calls into a worker, which it starts when needed and ends when it crashes or stops answering. */
export class WorkerClient {
  /** How long the worker may stay in one step of a gem before it counts as stuck. */
  patienceSeconds = 10;
  onLoss?: (loss: WorkerLoss) => void;

  private worker?: WorkerPort;
  private watchdog?: ReturnType<typeof setInterval>;
  private readonly pending = new Map<number, PendingCall>();
  private lastId = 0;
  private silentSeconds = 0;
  /** The call that last reported progress, while it is pending. */
  private running?: { readonly id: number; readonly gem?: string };

  constructor(private readonly createWorker: () => WorkerPort) {}

  /** Rejects with an `AbortError` when it is cancelled, or when the worker is ended. */
  call<Name extends CallName>(
    name: Name,
    request: RequestOf<Name>,
    { signal, onProgress }: CallOptions = {},
  ): Promise<AnswerOf<Name>> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const id = ++this.lastId;
      const worker = this.start();
      // A cancelled call stays pending until the worker lets go of it, so that the watchdog still covers it.
      this.pending.set(id, { resolve, reject, onProgress });
      worker.postMessage({ kind: 'call', id, name, request });
      signal?.addEventListener('abort', () => this.pending.has(id) && worker.postMessage({ kind: 'cancel', id }));
    });
  }

  /** Ends the worker and all that it holds. The next call starts another. */
  stop(): void {
    this.worker?.terminate();
    clearInterval(this.watchdog);
    this.worker = this.watchdog = this.running = undefined;
    for (const { reject } of this.pending.values()) reject(new DOMException('The preview was stopped.', 'AbortError'));
    this.pending.clear();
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

  private receive(message: WorkerMessage): void {
    this.silentSeconds = 0;
    // Started by the first message, so that a slow download of the worker is not taken for a stall.
    this.watchdog ??= setInterval(() => this.watch(), 1000);
    if (message.kind === 'alive') return;
    const call = this.pending.get(message.id);
    if (message.kind === 'progress') {
      this.running = { id: message.id, gem: message.progress.gem };
      call?.onProgress?.(message.progress);
      return;
    }
    this.pending.delete(message.id);
    if (this.running?.id === message.id) this.running = undefined;
    if (message.kind === 'answer') call?.resolve(message.answer);
    else if (message.kind === 'error') call?.reject(new Error(message.message));
    else call?.reject(new DOMException('The call was cancelled.', 'AbortError'));
  }

  /** Counts ticks and not the clock, which also runs while the computer sleeps. */
  private watch(): void {
    if (this.pending.size === 0) return;
    const gem = this.running?.gem;
    const seconds = gem === undefined ? Math.max(this.patienceSeconds, READING_SECONDS) : this.patienceSeconds;
    if (++this.silentSeconds <= seconds) this.worker?.postMessage({ kind: 'ping' });
    else this.lose({ kind: 'stalled', seconds, gem });
  }

  private lose(loss: WorkerLoss): void {
    this.stop();
    this.onLoss?.(loss);
  }
}

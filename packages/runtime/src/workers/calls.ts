// How Gemline talks to every worker: in the browser, on a thread of the command, and in a run's own process.
// comlink has neither cancellation nor progress in order with the answer, and does not reach a child process.

export interface CallOptions<Progress> {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** What a worker can be asked, by name. A caller takes its types from the worker's own functions. */
export type Service<Progress> = Record<string, (request: never, options: CallOptions<Progress>) => Promise<unknown>>;
export type RequestOf<Call> = Call extends (request: infer Request, options: never) => unknown ? Request : never;
export type AnswerOf<Call> = Call extends (...args: never[]) => Promise<infer Answer> ? Answer : never;

export type CallerMessage =
  | { readonly kind: 'call'; readonly id: number; readonly name: string; readonly request: unknown }
  | { readonly kind: 'cancel'; readonly id: number }
  | { readonly kind: 'ping' };

export type WorkerMessage<Progress> =
  | { readonly kind: 'answer'; readonly id: number; readonly answer: unknown }
  | { readonly kind: 'error'; readonly id: number; readonly message: string }
  | { readonly kind: 'cancelled'; readonly id: number }
  | { readonly kind: 'progress'; readonly id: number; readonly progress: Progress }
  /** Sent at start and for each ping. */
  | { readonly kind: 'alive' };

/** The worker's side. Gives the function to call with each message that arrives. */
export function serveCalls<Progress>(
  service: Service<Progress>,
  post: (message: WorkerMessage<Progress>) => void,
): (message: CallerMessage) => Promise<void> {
  const running = new Map<number, AbortController>();
  post({ kind: 'alive' });
  return async (message) => {
    if (message.kind === 'ping') return post({ kind: 'alive' });
    const { id } = message;
    if (message.kind === 'cancel') return running.get(id)?.abort();
    const controller = new AbortController();
    running.set(id, controller);
    const onProgress = (progress: Progress): void => post({ kind: 'progress', id, progress });
    try {
      const answer = await service[message.name](message.request as never, { signal: controller.signal, onProgress });
      post({ kind: 'answer', id, answer });
    } catch (error) {
      if (controller.signal.aborted) post({ kind: 'cancelled', id });
      else post({ kind: 'error', id, message: error instanceof Error ? error.message : String(error) });
    } finally {
      running.delete(id);
    }
  };
}

interface PendingCall<Progress> extends CallOptions<Progress> {
  resolve(answer: never): void;
  reject(error: unknown): void;
}

/** The caller's side. Its owner starts and ends the worker, and passes on each message from it. */
export class Caller<Calls extends Service<Progress>, Progress> {
  readonly pending = new Map<number, PendingCall<Progress>>();
  private lastId = 0;

  constructor(private readonly post: (message: CallerMessage) => void) {}

  /** Rejects with an `AbortError` when it is cancelled. */
  call<Name extends keyof Calls & string>(
    name: Name,
    request: RequestOf<Calls[Name]>,
    { signal, onProgress }: CallOptions<Progress> = {},
  ): Promise<AnswerOf<Calls[Name]>> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const id = ++this.lastId;
      // A cancelled call stays pending until the worker lets go of it, so that a watchdog still covers it.
      this.pending.set(id, { resolve, reject, onProgress });
      this.post({ kind: 'call', id, name, request });
      signal?.addEventListener('abort', () => this.pending.has(id) && this.post({ kind: 'cancel', id }));
    });
  }

  receive(message: WorkerMessage<Progress>): void {
    if (message.kind === 'alive') return;
    const call = this.pending.get(message.id);
    if (message.kind === 'progress') return call?.onProgress?.(message.progress);
    this.pending.delete(message.id);
    if (message.kind === 'answer') call?.resolve(message.answer as never);
    else if (message.kind === 'error') call?.reject(new Error(message.message));
    else call?.reject(new DOMException('The call was cancelled.', 'AbortError'));
  }

  /** For when the worker is gone. */
  rejectAll(error: unknown): void {
    for (const { reject } of this.pending.values()) reject(error);
    this.pending.clear();
  }
}

/** A timer can cost 4 ms, so a run gives way only after this much work. */
const MILLISECONDS_BETWEEN_PAUSES = 20;

/** A worker hears a cancel only from its event loop. Without a signal, there is nothing to hear. */
export function pauser(signal: AbortSignal | undefined): () => Promise<void> {
  let resumed = Date.now();
  return async () => {
    if (signal && Date.now() - resumed >= MILLISECONDS_BETWEEN_PAUSES) {
      await new Promise((resolve) => setTimeout(resolve));
      resumed = Date.now();
    }
    signal?.throwIfAborted();
  };
}

import type { CallerMessage, WorkerMessage } from '@gemline/runtime/internal';
import type { Progress } from '../../../workers/protocol/run';
import type { WorkerPort } from '../worker-client';

/** A worker that says only what a test tells it to. */
export class FakeWorker implements WorkerPort {
  onmessage: WorkerPort['onmessage'] = null;
  onerror: WorkerPort['onerror'] = null;
  readonly received: CallerMessage[] = [];
  answersPings = true;
  isTerminated = false;

  postMessage(message: CallerMessage): void {
    this.received.push(message);
    if (message.kind === 'ping' && this.answersPings) this.send({ kind: 'alive' });
  }

  terminate(): void {
    this.isTerminated = true;
  }

  send(data: WorkerMessage<Progress>): void {
    this.onmessage?.({ data } as MessageEvent<WorkerMessage<Progress>>);
  }

  /** Falls silent during its last call, in a gem or outside any. */
  hang(gem?: string): void {
    const id = this.received.findLast((message) => message.kind === 'call')?.id ?? 0;
    this.answersPings = false;
    this.send({ kind: 'progress', id, progress: { gem, done: 0, total: 1 } });
  }
}

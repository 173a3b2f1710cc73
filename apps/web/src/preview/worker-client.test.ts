import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { PageMessage, WorkerMessage } from './protocol/messages';
import { isCancellation, WorkerClient, type WorkerLoss, type WorkerPort } from './worker-client';

class FakeWorker implements WorkerPort {
  onmessage: WorkerPort['onmessage'] = null;
  onerror: WorkerPort['onerror'] = null;
  received: PageMessage[] = [];
  answersPings = true;
  isTerminated = false;

  postMessage(message: PageMessage) {
    this.received.push(message);
    if (message.kind === 'ping' && this.answersPings) this.send({ kind: 'alive' });
  }
  terminate() {
    this.isTerminated = true;
  }
  send(data: WorkerMessage) {
    this.onmessage!({ data } as MessageEvent<WorkerMessage>);
  }
}

function setUp() {
  const workers: FakeWorker[] = [];
  const losses: WorkerLoss[] = [];
  const client = new WorkerClient(() => workers[workers.push(new FakeWorker()) - 1]);
  client.onLoss = (loss) => losses.push(loss);
  const call = (signal?: AbortSignal) =>
    client.call('profile', { ref: 'a', column: 'x' }, { signal }).catch((error: unknown) => error);
  return { workers, losses, call };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('WorkerClient', () => {
  it('gives each call its own answer, error or cancellation', async () => {
    const { workers, call } = setUp();
    const controller = new AbortController();
    const calls = [call(), call(), call(controller.signal)];
    controller.abort();
    expect(workers[0].received.at(-1)).toEqual({ kind: 'cancel', id: 3 });
    workers[0].send({ kind: 'cancelled', id: 3 });
    workers[0].send({ kind: 'error', id: 2, message: 'No memory' });
    workers[0].send({ kind: 'answer', id: 1, answer: 42 });
    const [answered, failed, cancelled] = await Promise.all(calls);
    expect([answered, failed, isCancellation(cancelled)]).toEqual([42, new Error('No memory'), true]);
  });

  it('waits for a worker that is still loading, and for long work that answers pings', () => {
    const { workers, losses, call } = setUp();
    void call();
    vi.advanceTimersByTime(60_000);
    workers[0].send({ kind: 'alive' });
    vi.advanceTimersByTime(60_000);
    expect([losses, workers[0].isTerminated]).toEqual([[], false]);
  });

  it('ends a silent worker, names the gem that ran, and starts another for the next call', async () => {
    const { workers, losses, call } = setUp();
    const controller = new AbortController();
    const stuck = call(controller.signal);
    workers[0].answersPings = false;
    workers[0].send({ kind: 'progress', id: 1, progress: { gem: 'match', done: 1, total: 2 } });
    controller.abort();
    vi.advanceTimersByTime(10_000);
    expect(losses).toEqual([]);
    vi.advanceTimersByTime(1_000);
    expect(losses).toEqual([{ kind: 'stalled', seconds: 10, gem: 'match' }]);
    expect([isCancellation(await stuck), workers[0].isTerminated]).toEqual([true, true]);
    void call();
    expect(workers).toHaveLength(2);
  });

  it('reports a crash with its reason', async () => {
    const { workers, losses, call } = setUp();
    const pending = call();
    workers[0].onerror!({ message: 'Out of memory', preventDefault: () => undefined } as ErrorEvent);
    expect([losses, isCancellation(await pending)]).toEqual([[{ kind: 'crashed', reason: 'Out of memory' }], true]);
  });
});

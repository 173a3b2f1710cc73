import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { FakeWorker } from './testing/fake-worker';
import { isCancellation, WorkerClient, type WorkerLoss } from './worker-client';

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
    workers[0].hang('match');
    controller.abort();
    vi.advanceTimersByTime(10_000);
    expect(losses).toEqual([]);
    vi.advanceTimersByTime(1_000);
    expect(losses).toEqual([{ kind: 'stalled', seconds: 10, gem: 'match' }]);
    expect([isCancellation(await stuck), workers[0].isTerminated]).toEqual([true, true]);
    void call();
    expect(workers).toHaveLength(2);
  });

  it('gives a worker a minute outside a gem', () => {
    const { workers, losses, call } = setUp();
    void call();
    workers[0].hang();
    vi.advanceTimersByTime(60_000);
    expect(losses).toEqual([]);
    vi.advanceTimersByTime(1_000);
    expect(losses).toEqual([{ kind: 'stalled', seconds: 60 }]);
  });

  it('reports a crash with its reason', async () => {
    const { workers, losses, call } = setUp();
    const pending = call();
    workers[0].onerror!({ message: 'Out of memory', preventDefault: () => undefined } as ErrorEvent);
    expect([losses, isCancellation(await pending)]).toEqual([[{ kind: 'crashed', reason: 'Out of memory' }], true]);
  });
});

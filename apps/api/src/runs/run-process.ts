import { usesRegex, type Gem } from '@gemline/gems/internal';
import { Caller, type WorkerMessage } from '@gemline/runtime/internal';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeTimeout, RUN_LIMITS } from '../limits';
import type { RunFailure, RunProgress } from './job/run-events';
import type { RunCalls, RunEvent, RunOrder } from './run-worker';

export interface RunOutcome {
  readonly status: 'succeeded' | 'failed' | 'cancelled' | 'lost';
  readonly failure?: RunFailure;
}

/** How long Spark has to stop its tasks and clean up before it is killed. */
const GRACE_MS = 5_000;
const POLL_MS = 50;

/** False once no process of the group is left. */
function signalGroup(leader: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-leader, signal);
  } catch {
    return false;
  }
}

async function endGroup(leader: number): Promise<void> {
  signalGroup(leader, 'SIGTERM');
  for (let waited = 0; waited < GRACE_MS && signalGroup(leader, 0); waited += POLL_MS) await sleep(POLL_MS);
  signalGroup(leader, 'SIGKILL');
}

/** One run, in a process group of its own. */
export class RunProcess {
  progress: RunProgress = { step: 'Starting' };
  log = '';
  /** Settles once none of its processes is left. It never rejects. */
  readonly ended: Promise<RunOutcome>;
  private settle: (outcome: RunOutcome) => void = () => undefined;
  private previewTimer: NodeJS.Timeout | undefined;
  private readonly gems: readonly Gem[];

  constructor(worker: string, order: RunOrder) {
    this.gems = order.pipeline.gems;
    const outcome = new Promise<RunOutcome>((resolve) => (this.settle = resolve));
    this.ended = this.supervise(worker, order, outcome).catch((error: Error) => ({
      status: 'failed',
      failure: { message: `The run could not start: ${error.message}` },
    }));
  }

  /** Does nothing to a run that is already over. */
  stop(status: 'cancelled' | 'lost'): void {
    this.progress = { step: 'Stopping' };
    this.settle({ status });
  }

  private async supervise(worker: string, order: RunOrder, outcome: Promise<RunOutcome>): Promise<RunOutcome> {
    const scratch = await mkdtemp(path.join(tmpdir(), 'gemline-run-'));
    const child = fork(worker, {
      detached: true,
      execArgv: [],
      env: { ...process.env, TMPDIR: scratch },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    child.stderr?.setEncoding('utf8').on('data', (text: string) => this.append(text));
    const caller = new Caller<RunCalls, RunEvent>((message) => child.send(message, () => undefined));
    child.on('message', (message: WorkerMessage<RunEvent>) => caller.receive(message));
    void caller
      .call('run', order, { onProgress: (event) => this.receive(event) })
      .catch(({ message }: Error) => ({ message }))
      .then((failure) => this.settle({ status: failure ? 'failed' : 'succeeded', failure }));
    const crashed = (): void =>
      this.settle({
        status: 'failed',
        failure: { message: "The run's process stopped unexpectedly. Its log may say why." },
      });
    once(child, 'exit').then(crashed, crashed);

    await outcome;
    clearTimeout(this.previewTimer);
    if (child.pid !== undefined) await endGroup(child.pid);
    // What cannot be removed is left to the system, and changes nothing about the run.
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
    return outcome;
  }

  private append(text: string): void {
    this.log = (this.log + text).slice(-RUN_LIMITS.logCharacters);
  }

  private watchPreview(gem: string | undefined): void {
    const seconds = RUN_LIMITS.previewSeconds;
    const hasRegex = this.gems.some((each) => each.id === gem && usesRegex(each));
    const failure = { gem, message: describeTimeout(seconds, gem, hasRegex) };
    this.previewTimer = setTimeout(() => this.settle({ status: 'failed', failure }), seconds * 1000).unref();
  }

  private receive(event: RunEvent): void {
    clearTimeout(this.previewTimer);
    if ('line' in event)
      this.append(`${event.line}
`);
    else if ('previewing' in event) this.watchPreview(event.previewing.gem);
    else this.progress = event.progress;
  }
}

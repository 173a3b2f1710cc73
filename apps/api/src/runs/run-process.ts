import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RunFailure, RunProgress } from './job/run-events';
import { RUN_LIMITS } from './limits';
import type { RunMessage, RunOrder } from './run-protocol';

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
  /** Settles once none of its processes is left. */
  readonly ended: Promise<RunOutcome>;
  private settle: (outcome: RunOutcome) => void = () => undefined;

  constructor(worker: string, order: RunOrder) {
    const scratch = mkdtempSync(path.join(tmpdir(), 'gemline-run-'));
    const child = fork(worker, {
      detached: true,
      execArgv: [],
      env: { ...process.env, TMPDIR: scratch },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    child.stderr?.setEncoding('utf8').on('data', (text: string) => this.append(text));
    child.on('message', (message: RunMessage) => this.receive(message));
    child.send(order, () => undefined);
    const crashed = (): void =>
      this.settle({
        status: 'failed',
        failure: { message: "The run's process stopped unexpectedly. Its log may say why." },
      });
    once(child, 'exit').then(crashed, crashed);

    this.ended = new Promise<RunOutcome>((resolve) => (this.settle = resolve)).finally(async () => {
      if (child.pid !== undefined) await endGroup(child.pid);
      await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
    });
  }

  /** Does nothing to a run that is already over. */
  stop(status: 'cancelled' | 'lost'): void {
    this.progress = { step: 'Stopping' };
    this.settle({ status });
  }

  private append(text: string): void {
    this.log = (this.log + text).slice(-RUN_LIMITS.logCharacters);
  }

  private receive(message: RunMessage): void {
    if ('line' in message) this.append(`${message.line}\n`);
    else if ('progress' in message) this.progress = message.progress;
    else this.settle({ status: message.failure ? 'failed' : 'succeeded', failure: message.failure });
  }
}

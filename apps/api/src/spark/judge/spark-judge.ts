import type { Language } from '@gemline/codegen';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { assetPath } from '../../assets';
import { UserError } from '../../user-error';
import { requireSpark, type SparkInstallation } from '../setup/installation';
import { requireJava } from '../setup/prerequisites';
import type { Job, JobResult, JudgeReply, JudgeRequest } from './protocol';

const LOG_KEPT = 4000;

export interface JudgeOptions {
  readonly installation?: SparkInstallation;
  /** More jars for the class path, such as a JDBC driver. */
  readonly jars?: readonly string[];
}

interface Waiter {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/**
 * A local Spark session in a process of its own, which stays warm from one request to the next. It answers them in
 * order, and ends when it is closed or when we do.
 */
export class SparkJudge {
  readonly installation: SparkInstallation;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly waiters: Waiter[] = [];
  private readonly ended: Promise<unknown>;
  private log = '';
  private failure?: Error;

  /** Throws a `UserError` when Spark or Java is missing. */
  constructor({ installation = requireSpark(), jars = [] }: JudgeOptions = {}) {
    requireJava();
    this.installation = installation;
    const script = assetPath('spark', 'judge', 'serve.py');
    this.child = spawn(installation.python, ['-B', script, ...jars], { env: installation.environment });
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => (this.log = (this.log + text).slice(-LOG_KEPT)));
    // A write to a process that has ended fails too. Its end is what gets reported.
    this.child.stdin.on('error', () => undefined);
    createInterface({ input: this.child.stdout }).on('line', (line) => this.receive(JSON.parse(line) as JudgeReply));
    this.ended = once(this.child, 'close').then(
      () => this.fail(new UserError(`Spark stopped before it answered.\n${this.log}`.trim())),
      (error: Error) => this.fail(new UserError(`Spark did not start: ${error.message}`)),
    );
  }

  /** Calls the gems of exported files one by one. Scala is compiled in one batch. */
  runJobs(language: Language, jobs: readonly Job[]): Promise<JobResult[]> {
    return this.request({ kind: 'jobs', language, jobs }) as Promise<JobResult[]>;
  }

  /** Runs Python that sees `spark`, in UTC with ANSI mode on, and gives the JSON value that it leaves in `result`. */
  runPython<Result = unknown>(code: string, folder?: string): Promise<Result> {
    return this.request({ kind: 'python', code, folder }) as Promise<Result>;
  }

  /** Ends Spark at once. Requests that are still open are rejected. */
  async close(): Promise<void> {
    this.child.kill();
    await this.ended;
  }

  private request(request: JudgeRequest): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    this.child.stdin.write(`${JSON.stringify(request)}\n`);
    return new Promise((resolve, reject) => this.waiters.push({ resolve, reject }));
  }

  private receive(reply: JudgeReply): void {
    const waiter = this.waiters.shift();
    if (reply.error === undefined) waiter?.resolve(reply.result);
    else waiter?.reject(new Error(reply.error));
  }

  private fail(failure: Error): void {
    this.failure = failure;
    for (const waiter of this.waiters.splice(0)) waiter.reject(failure);
  }
}

import { generateFile, type Language } from '@gemline/codegen';
import type { Analysis } from '@gemline/gems';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { RUN_LIMITS } from '../../limits';
import { driverFailure, driverStateIn, hasClusterDriver } from './cluster-driver';
import { explainFailure, JOB_NAME } from './explain-failure';
import { jobCommands, type JobCommand } from './job-commands';
import { withLibraries } from './job-libraries';
import { jobSecrets, requireTargets } from './job-plans';
import { remoteSecrets } from './remote-address';
import type { Destination, RunFailure, RunListener, RunProgress } from './run-events';

const STAGE = /^\[Stage (\d+):[=> ]*\((\d+) \+ -?\d+\) \/ (\d+)\]/;
const CHATTER = /^\d\d\/\d\d\/\d\d \d\d:\d\d:\d\d INFO |^WARNING: Using incubator|^Using Spark's default log4j/;

/** Spark's console progress bar, such as `[Stage 3:==>   (2 + 2) / 10]`. */
export function progressIn(line: string): RunProgress | undefined {
  const [, stage, done, total] = STAGE.exec(line) ?? [];
  return total
    ? { step: `Stage ${stage}: ${done} of ${total} tasks`, fraction: Number(done) / Number(total) }
    : undefined;
}

/** What Spark prints at every start, before it reads its log level. */
function isChatter(line: string): boolean {
  return line.trim() === '' || CHATTER.test(line);
}

/** The log is read line by line, and Spark also prints values in JSON and in URIs. */
function spellingsOf(secret: string): string[] {
  const lines = secret.split(/[\r\n]/).map((line) => line.trim());
  return lines
    .filter((line) => line !== '')
    .flatMap((line) => [line, JSON.stringify(line).slice(1, -1), encodeURI(line)]);
}

/** Gives a function that takes the secrets out of a line of the log. */
export function secretMask(secrets: readonly string[]): (line: string) => string {
  // The longest first, or a user's name would be taken out of a password that holds it, and the rest would show.
  const spellings = secrets.flatMap(spellingsOf).sort((a, b) => b.length - a.length);
  return (line) => spellings.reduce((text, spelling) => text.replaceAll(spelling, '****'), line);
}

export interface JobOptions {
  readonly language: Language;
  /** Where its relative paths start. */
  readonly folder: string;
  readonly destination: Destination;
  readonly signal?: AbortSignal;
}

async function succeeds(
  { program, args, environment }: JobCommand,
  { folder, signal }: JobOptions,
  onLine: (line: string) => void,
): Promise<boolean> {
  const child = spawn(program, args, { cwd: folder, env: environment, signal, stdio: ['ignore', 'pipe', 'pipe'] });
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', onLine);
  const [status] = await once(child, 'close');
  return status === 0;
}

/** Runs a pipeline's exported file on the full data. Gives nothing if it succeeds, and throws `ExportError` as export does. */
export async function runJob(
  analysis: Analysis,
  options: JobOptions,
  listener: RunListener,
): Promise<RunFailure | undefined> {
  const { language } = options;
  const file = generateFile(analysis, language, Object.keys(options.destination.conf ?? {}));
  const targets = requireTargets(analysis);
  const destination = withLibraries(options.destination, analysis, listener);
  const withoutSecrets = secretMask([...jobSecrets(analysis), ...remoteSecrets(destination.remote ?? '')]);
  let log = '';
  let driverState: string | undefined;
  const onLine = (raw: string): void => {
    driverState = driverStateIn(raw) ?? driverState;
    const progress = progressIn(raw);
    if (progress) return listener.progress(progress);
    if (isChatter(raw)) return;
    const line = withoutSecrets(raw);
    log += `${line}\n`;
    if (log.length > 2 * RUN_LIMITS.logCharacters) log = log.slice(-RUN_LIMITS.logCharacters);
    listener.log(line);
  };

  const scratch = await mkdtemp(path.join(tmpdir(), 'gemline-job-'));
  try {
    const source = path.join(scratch, JOB_NAME + path.extname(file.fileName));
    await writeFile(source, file.code);
    for (const command of jobCommands({ path: source, language, sparkVersion: analysis.sparkVersion }, destination)) {
      listener.log(`${command.step}...`);
      listener.progress({ step: command.step });
      if (!(await succeeds(command, options, onLine))) return explainFailure(log, file);
    }
    const message = hasClusterDriver(destination) ? driverFailure(driverState) : undefined;
    if (message !== undefined) return { message };
    for (const target of targets) listener.log(`Finished ${target}.`);
    return undefined;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

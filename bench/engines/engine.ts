import { sameAnswer, type Case, type Checksum } from '../cases/case';
import { median } from '../measure';

interface Run {
  readonly milliseconds: number;
  /** Not timed. */
  checksum(): Checksum | Promise<Checksum>;
}

/** It holds its data in memory before any run, and a run ends with the whole answer in memory. */
export interface Engine<Job extends Case = Case> {
  readonly name: string;
  /** Undefined for a job that the engine cannot express. */
  run(job: Job): Promise<Run | undefined>;
  close(): void | Promise<void>;
}

/**
 * Each engine's median time, after checking that their answers agree. They take turns, so that a passing load on the
 * machine slows all of them. An odd number of repeats keeps a cold first run out of the median.
 */
export async function race<Job extends Case>(
  job: Job,
  engines: readonly Engine<Job>[],
  repeats: number,
): Promise<(number | undefined)[]> {
  const times = engines.map((): number[] => []);
  let expected: Checksum | undefined;
  for (let round = 0; round < repeats; round++) {
    for (const [index, engine] of engines.entries()) {
      const run = await engine.run(job);
      if (!run) continue;
      times[index].push(run.milliseconds);
      if (round > 0) continue;
      const answer = await run.checksum();
      if (!sameAnswer((expected ??= answer), answer)) {
        throw new Error(
          `${job.name}: ${engine.name} gave ${JSON.stringify(answer)}, and ${engines[0].name} ${JSON.stringify(expected)}.`,
        );
      }
    }
  }
  return times.map((values) => (values.length > 0 ? median(values) : undefined));
}

/** For engines that can express every job. */
export async function raceAll<Job extends Case>(
  job: Job,
  engines: readonly Engine<Job>[],
  repeats: number,
): Promise<number[]> {
  return (await race(job, engines, repeats)).map((time) => time ?? NaN);
}

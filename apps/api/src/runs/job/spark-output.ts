import type { RunProgress } from './run-events';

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
export function isChatter(line: string): boolean {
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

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

export function withoutSecrets(line: string, secrets: readonly string[]): string {
  return secrets.reduce((text, secret) => text.replaceAll(secret, '****'), line);
}

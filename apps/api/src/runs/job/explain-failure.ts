import type { GeneratedFile } from '@gemline/codegen';
import { failureMessage } from './failure-message';
import type { RunFailure } from './run-events';

/** The job's file has a fixed name: one named after the pipeline could hide a Python module, such as `json`. */
export const JOB_NAME = 'gemline_job';

const PLACE = new RegExp(`${JOB_NAME}\\.(?:py", line |py:|scala:)(\\d+)`, 'g');

/** Spark's structured logs quote its messages as JSON. The plain copies say the same. */
function plainLines(log: string): string[] {
  return log.split('\n').filter((line) => !line.startsWith('{"ts"'));
}

/** Spark underlines the failing part of an expression that was given as SQL. */
function sqlFragment(lines: readonly string[]): string | undefined {
  const at = lines.findIndex((line) => line.startsWith('== SQL'));
  const marks = at < 0 ? null : /\^+/.exec(lines[at + 2] ?? '');
  return marks ? lines[at + 1].slice(marks.index, marks.index + marks[0].length) : undefined;
}

/**
 * Spark is lazy, so the stack of a failure on data ends in a Target. Where Spark also says which call built the failing
 * expression, or which file it could not read, that comes first.
 */
function failingGem(lines: readonly string[], { code, functions }: GeneratedFile): string | undefined {
  const gemsNamedIn = (text: string): string[] =>
    [...text.matchAll(PLACE)].flatMap(
      ([, line]) =>
        functions.find(({ startLine, endLine }) => startLine <= Number(line) && Number(line) <= endLine)?.gem ?? [],
    );
  const codeLines = code.split('\n');
  const gemWhose = (matches: (source: string) => boolean): string | undefined =>
    functions.find(({ startLine, endLine }) => matches(codeLines.slice(startLine - 1, endLine).join('\n')))?.gem;

  const [builtBy] = gemsNamedIn(lines.filter((_, index) => lines[index - 1]?.endsWith('was called from')).join('\n'));
  const fragment = sqlFragment(lines);
  const file = /while reading file (\S+?)\.? /.exec(lines.join('\n'))?.[1].replaceAll('%20', ' ');
  const reads = (source: string): boolean =>
    source.includes('.read') &&
    [...source.matchAll(/"(?:\.\/)?([^"]+)"\)/g)].some(([, path]) => `${file}/`.includes(`/${path}/`));
  return (
    builtBy ??
    (fragment && gemWhose((source) => source.includes(fragment))) ??
    (file && gemWhose(reads)) ??
    gemsNamedIn(lines.join('\n')).at(0)
  );
}

/** Turns the log of a job that failed into one sentence and the gem that it is about. */
export function explainFailure(log: string, file: GeneratedFile): RunFailure {
  const lines = plainLines(log);
  return {
    message: failureMessage(lines) ?? 'The job stopped without a message. Its log may say why.',
    gem: failingGem(lines, file),
  };
}

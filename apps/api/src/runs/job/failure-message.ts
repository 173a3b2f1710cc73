/** One exception of a log, with the lines that continue its message. */
interface Thrown {
  readonly type: string;
  readonly message: string;
  readonly isCause: boolean;
}

const THROWN =
  /^(Caused by: )?(?:Exception in thread "[^"]+" |: )?(?:[\w$]+\.)*([\w$]*(?:Exception|Error)[\w$]*)(?:: (.*))?$/;
const ERROR_CLASS = /\[[A-Z][A-Z_.\d]+\] .+/;

/** A stack frame, a line of the log itself, or the start of a plan or of a quoted query. */
const ENDS_MESSAGE =
  /^\s+(?:at |\.\.\. \d+ |Suppressed: |File ")|^(?:\d\d\/\d\d\/\d\d |== |JVM stacktrace|Driver stacktrace|Traceback|During handling|The above exception)/;

const LONGEST_MESSAGE = 1_000;

/** What to do about the failures whose own words do not say. */
const REMEDIES: readonly (readonly [RegExp, string])[] = [
  [
    /No suitable driver|ClassNotFoundException: \S*Driver\b|Failed to find the data source: delta|ClassNotFoundException: \S*delta/,
    'Give Spark the jar that holds it, with the setting spark.jars.',
  ],
  [
    /Another instance of Derby may have already booted/,
    "Another job is using this folder's local catalog. Run again when it has ended.",
  ],
];

function exceptionsIn(lines: readonly string[]): Thrown[] {
  return lines.flatMap((line, index) => {
    const [, causedBy, type, firstLine] = THROWN.exec(line) ?? [];
    if (type === undefined) return [];
    const parts = [firstLine ?? ''];
    for (let next = index + 1; next < lines.length; next++) {
      if (ENDS_MESSAGE.test(lines[next]) || THROWN.test(lines[next])) break;
      parts.push(lines[next].trim());
    }
    return [{ type, message: parts.join(' ').trim(), isCause: causedBy !== undefined }];
  });
}

/** Spark's error class and its sentence, without the advice to turn ANSI mode off, the SQLSTATE and the plan after it. */
function describe({ type, message }: Thrown): string {
  const text = ERROR_CLASS.exec(message)?.[0] ?? (message === '' ? type : `${type}: ${message}`);
  return text.replace(/\s+(If necessary set|SQLSTATE:).*/, '');
}

/** The cause is often at the end, after a long statement or path, so the middle is what is left out. */
function shorten(text: string): string {
  if (text.length <= LONGEST_MESSAGE) return text;
  return `${text.slice(0, LONGEST_MESSAGE / 2)} ... ${text.slice(-LONGEST_MESSAGE / 2)}`;
}

/** The exception that ended the job, then its causes. Earlier ones may have been retried or ignored. */
function lastChain(exceptions: readonly Thrown[]): Thrown[] {
  const start = exceptions.findLastIndex(({ isCause }) => !isCause);
  return exceptions.slice(Math.max(start, 0));
}

/** Why a job failed: the innermost error that Spark has a class for, and the root cause where that lies deeper. */
export function failureMessage(lines: readonly string[]): string | undefined {
  const chain = lastChain(exceptionsIn(lines));
  const root = chain.findLast(({ message }) => message !== '') ?? chain.at(-1);
  if (!root) return lines.flatMap((line) => /\berror: (.+)/i.exec(line)?.[1] ?? []).at(0);

  const classified = chain.findLast(({ message }) => ERROR_CLASS.test(message)) ?? root;
  const parts = [describe(classified)];
  if (classified !== root && !parts[0].includes(root.message)) parts.push(`Caused by ${describe(root)}`);
  const said = chain.map(describe).join('\n');
  const remedies = REMEDIES.filter(([pattern]) => pattern.test(said)).map(([, remedy]) => remedy);
  return [...parts.map(shorten), ...remedies].join(' ');
}

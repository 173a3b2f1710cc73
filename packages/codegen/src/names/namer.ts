import type { Dialect } from '../syntax';
import { SPARK_FUNCTIONS } from './spellings';

/** The argument that carries the pipeline's parameters. */
export const PARAMETERS = 'params';

/** Leaves room on a line for what stands beside a name. */
const LONGEST_NAME = 60;

/** The nearest name that both languages allow, or `fallback` when nothing of `text` is left. */
export function identifierFor(text: string, fallback: string): string {
  const name = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9_]+/g, '_')
    .slice(0, LONGEST_NAME)
    .replace(/^_+|_+$/g, '');
  if (name === '') return fallback;
  return /^\d/.test(name) ? `${fallback}_${name}` : name;
}

/** What a local name must not hide. Scala imports Spark's functions by their bare names. */
export function namesInScope({ language, reserved }: Dialect, outer: Iterable<string>): Set<string> {
  return new Set([...reserved, ...(language === 'scala' ? SPARK_FUNCTIONS : []), ...outer, PARAMETERS]);
}

/** Hands out the names of one scope, each once. Case does not tell them apart, as some become file names. */
export class Namer {
  private readonly taken = new Set<string>();

  constructor(
    private readonly reserved: ReadonlySet<string>,
    private readonly style: (words: string) => string = (words) => words,
  ) {}

  isFree(words: string): boolean {
    const name = this.style(words);
    return !this.reserved.has(name) && !this.taken.has(name.toLowerCase());
  }

  /** `words`, or the first of `words_2`, `words_3`... that is free. */
  take(words: string): string {
    let candidate = words;
    for (let suffix = 2; !this.isFree(candidate); suffix++) candidate = `${words}_${suffix}`;
    const name = this.style(candidate);
    this.taken.add(name.toLowerCase());
    return name;
  }
}

/** Spark compares column names without regard to case, and so do gem ids, which become function and file names. */
export { sameName } from '@gemline/expr';

export function isBlank(text: string): boolean {
  return text.trim() === '';
}

/** `base`, or the first of `base_2`, `base_3`... that is not taken. */
export function freeName(base: string, taken: Iterable<string>): string {
  const used = new Set(Array.from(taken, (name) => name.toLowerCase()));
  let name = base;
  for (let suffix = 2; used.has(name.toLowerCase()); suffix++) name = `${base}_${suffix}`;
  return name;
}

export function snakeCase(text: string): string {
  return text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1_$2')
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '')
    .toLowerCase();
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

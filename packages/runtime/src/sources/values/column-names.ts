import type { ReadLog } from '../errors/read-log';

/** Spark's name for a column that has none. */
function unnamed(index: number): string {
  return `_c${index}`;
}

export function isUnnamed(name: string): boolean {
  return /^_c\d+$/.test(name);
}

/** One usable name for each cell of a header: trimmed, never empty, and distinct in any letter case. */
export function columnNames(header: readonly string[], log: ReadLog): string[] {
  const written = header.map((cell, index) => cell.trim() || unnamed(index));
  const taken = new Set(written.map((name) => name.toLowerCase()));
  const uses = new Map<string, number>();
  return written.map((name) => {
    const key = name.toLowerCase();
    let use = (uses.get(key) ?? 0) + 1;
    while (use > 1 && taken.has(`${key}_${use}`)) use++;
    uses.set(key, use);
    if (use === 1) return name;
    const message = `The header has the name ${name} more than once, so a later column is named ${name}_${use}.`;
    log.report({ severity: 'info', code: 'renamed-column', message });
    return `${name}_${use}`;
  });
}

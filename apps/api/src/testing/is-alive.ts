import { spawnSync } from 'node:child_process';

/** A process that has ended and waits for its parent to notice does not count. */
export function isAlive(pid: string): boolean {
  return /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout.trim());
}

import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { REQUIRE_BANNER } from '../../scripts/build/cli.js';
import type { DataSet } from '../data';

const FIVE_GEMS = fileURLToPath(new URL('five-gems.ts', import.meta.url));

/** In megabytes of resident memory. */
export interface PeakMemory {
  readonly total: number;
  /** Above what the process held before it read anything. */
  readonly added: number;
}

/** Of one preview of each data set. The program is bundled, so that no TypeScript loader is counted. */
export async function peakMemory(data: readonly DataSet[], folder: string): Promise<PeakMemory[]> {
  const program = path.join(folder, 'five-gems.mjs');
  await build({
    entryPoints: [FIVE_GEMS],
    outfile: program,
    bundle: true,
    format: 'esm',
    platform: 'node',
    banner: { js: REQUIRE_BANNER },
  });
  return data.map((set) => {
    // Linux starts a child's peak at its parent's size, so a small shell stands between them.
    const viaShell = ['-c', '"$@"; exit $?', 'sh', process.execPath, program, JSON.stringify(set)];
    const output = execFileSync('sh', viaShell, { encoding: 'utf8' });
    const [before, after] = (JSON.parse(output) as number[]).map((kibibytes) => (kibibytes * 1024) / 1e6);
    return { total: after, added: after - before };
  });
}

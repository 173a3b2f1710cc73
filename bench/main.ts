import { mkdtemp, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { browser } from './browser/browser';
import type { Section } from './section';
import { csv } from './sections/csv';
import { frames } from './sections/frames';
import { peers } from './sections/peers';
import { relational } from './sections/relational';
import { scaling } from './sections/scaling';
import { windows } from './sections/windows';

const SECTIONS: Readonly<Record<string, Section>> = {
  windows,
  frames,
  relational,
  csv,
  scaling,
  peers,
  browser,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { repeats: { type: 'string', default: '3' } },
});
const repeats = Number(values.repeats);
const names = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
if (!Number.isInteger(repeats) || repeats < 1 || !names.every((name) => Object.hasOwn(SECTIONS, name))) {
  console.error(`Usage: npm run bench -- [--repeats N] [${Object.keys(SECTIONS).join(' | ')}]...`);
  process.exit(2);
}

const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}, ${Math.round(os.totalmem() / 2 ** 30)} GB`;
console.log(`Measured on ${machine}, with Node ${process.versions.node}. Times are medians of ${repeats} runs.\n`);
const folder = await mkdtemp(path.join(os.tmpdir(), 'gemline-bench-'));
try {
  for (const name of names) console.log(`${await SECTIONS[name]({ folder, repeats })}\n`);
} finally {
  await rm(folder, { recursive: true });
}

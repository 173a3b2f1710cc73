// usage: node scripts/build.js [cli|web] [--out DIR]
import path from 'node:path';
import { parseArgs } from 'node:util';
import { fromRoot, run } from './project.js';

/** @type {Record<string, (out: string) => Promise<void>>} */
const PARTS = {
  cli: async (out) => (await import('./build/cli.js')).buildCli(out),
  web: async (out) => (await import('./build/web.js')).buildWeb(out),
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { out: { type: 'string' } } });
if (!positionals.every((part) => Object.hasOwn(PARTS, part))) {
  console.error('usage: node scripts/build.js [cli|web] [--out DIR]');
  process.exit(2);
}

// With any other setting, Vite would bundle React's development build.
process.env.NODE_ENV = 'production';
run(process.execPath, ['scripts/generate.js']);
const out = path.resolve(values.out ?? fromRoot('dist'));
await Promise.all((positionals.length > 0 ? positionals : Object.keys(PARTS)).map((part) => PARTS[part](out)));

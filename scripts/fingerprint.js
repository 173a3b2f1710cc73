// Tells whether a step's inputs changed since it last ran. Content decides, as a checkout gives files new times.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot } from './project.js';

const NOT_SOURCE = /^(node_modules|generated|__pycache__)$|\.tsbuildinfo$|\.test\.tsx?$/;

/** @type {(file: string) => string[]} */
function sourcesIn(file) {
  if (!statSync(fromRoot(file)).isDirectory()) return [file];
  const names = readdirSync(fromRoot(file)).filter((name) => !NOT_SOURCE.test(name));
  return names.sort().flatMap((name) => sourcesIn(path.join(file, name)));
}

/** @type {(inputs: string[]) => string} */
function fingerprint(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(sourcesIn)) hash.update(`${file}\0`).update(readFileSync(fromRoot(file)));
  return hash.digest('hex');
}

/**
 * The record is kept among the step's outputs, so that deleting those makes the step stale too.
 * @type {(record: string, inputs: string[]) => { isStale: boolean, markDone: () => void }}
 */
export function trackStep(record, inputs) {
  const current = fingerprint(inputs);
  return {
    isStale: !existsSync(record) || readFileSync(record, 'utf8') !== current,
    markDone() {
      mkdirSync(path.dirname(record), { recursive: true });
      writeFileSync(record, current);
    },
  };
}

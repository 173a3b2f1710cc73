import { parsePipelineText, type Pipeline } from '@gemline/gems';
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../cli';

export const EXAMPLES_FOLDER = path.join(ROOT, 'examples');

function load(name: string): Pipeline {
  const { pipeline, diagnostics } = parsePipelineText(readFileSync(path.join(EXAMPLES_FOLDER, name), 'utf8'));
  if (!pipeline) throw new Error(`${name}: ${diagnostics[0].message}`);
  return pipeline;
}

export const SHIPPED_EXAMPLES: Readonly<Record<string, Pipeline>> = Object.fromEntries(
  readdirSync(EXAMPLES_FOLDER)
    .filter((name) => name.endsWith('.pipeline.json'))
    .map((name) => [name, load(name)]),
);

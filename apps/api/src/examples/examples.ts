import type { Gem, Pipeline } from '@gemline/gems';
import { readdir, readFile } from 'node:fs/promises';
import { assetPath } from '../assets';
import { ApiError } from '../contract/errors';
import type { Example } from '../contract/examples';
import { fromContent } from '../store/rows';
import { storeFile } from '../workspace/store-file';
import type { Workspace } from '../workspace/workspace';

/** The number orders the examples, and is no part of an id. */
const EXAMPLE_FILE = /^\d+-(.+)\.pipeline\.json$/;

async function readExamples(): Promise<Map<string, Pipeline>> {
  const examples = new Map<string, Pipeline>();
  for (const name of (await readdir(assetPath('examples'))).sort()) {
    const id = EXAMPLE_FILE.exec(name)?.[1];
    if (id) examples.set(id, fromContent(await readFile(assetPath('examples', name), 'utf8')));
  }
  return examples;
}

export async function listExamples(): Promise<Example[]> {
  return Array.from(await readExamples(), ([id, { name, description = '', gems }]) => ({
    id,
    name,
    description,
    gemTypes: gems.map(({ type }) => type),
  }));
}

async function copyData(workspace: Workspace, gem: Gem): Promise<Gem> {
  if (gem.type !== 'Source') return gem;
  const bytes = await readFile(assetPath('examples', gem.config.path));
  const { path } = await storeFile(workspace, `examples/${gem.config.path}`, bytes, 'rename');
  return { ...gem, config: { ...gem.config, path } };
}

/** Copies an example's data into the workspace, over no file of the user's, and gives the pipeline that reads it there. */
export async function copyExample(workspace: Workspace, id: string): Promise<Pipeline> {
  const pipeline = (await readExamples()).get(id);
  if (!pipeline) throw new ApiError('not-found', `There is no example named ${id}.`);
  return { ...pipeline, gems: await Promise.all(pipeline.gems.map((gem) => copyData(workspace, gem))) };
}

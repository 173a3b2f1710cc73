import { parsePipelineText, type Pipeline } from '@gemline/gems';
import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('.', import.meta.url);

function read(name: string): string {
  return readFileSync(new URL(name, FOLDER), 'utf8');
}

/** Shrunk pipelines that once differed from Spark, by file name. */
export function keptPipelines(): Record<string, { pipeline: Pipeline }> {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith('.pipeline.json'));
  return Object.fromEntries(
    names.map((name) => {
      const { pipeline } = parsePipelineText(read(name));
      if (!pipeline) throw new Error(`${name} is no pipeline.`);
      return [name, { pipeline }];
    }),
  );
}

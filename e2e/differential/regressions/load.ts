import { parsePipelineText, type Pipeline } from '@gemline/gems';
import { readdirSync, readFileSync } from 'node:fs';
import type { TableConfig } from '../generate/tables';
import type { Probe } from '../trial';

const FOLDER = new URL('.', import.meta.url);

const ONE_ROW: TableConfig = {
  columns: [
    { name: 'zero', type: 'int' },
    { name: 'nothing', type: 'int' },
    { name: 'word', type: 'string' },
  ],
  rows: [[0, null, 'a']],
};

function read(name: string): string {
  return readFileSync(new URL(name, FOLDER), 'utf8');
}

export function keptExpressions(): Probe[] {
  const lines = read('expressions.sql')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('--'));
  return lines.map((expression) => ({ table: ONE_ROW, timeZone: 'America/Los_Angeles', expression }));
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

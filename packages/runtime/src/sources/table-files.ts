import {
  analyzePipeline,
  detectedConfig,
  escapeRuntimeText,
  mentionedNames,
  type FoundTable,
  type Gem,
  type Pipeline,
} from '@gemline/gems/internal';
import type { FileAccess } from './files/file-access';
import { SourceLoader } from './source-loader';

/** In the order in which they are preferred. */
const EXTENSIONS = ['.parquet', '.csv', '.json', '.jsonl', '.tsv', '.csv.gz', '.json.gz', '.xlsx'];

/** A Source for each file that has the name of a word in the script, by that name in lower case. */
export async function findTableFiles(
  script: string,
  paths: readonly string[],
  files: FileAccess,
  empty: Pipeline,
  sampleRows: number,
): Promise<Map<string, FoundTable>> {
  const words = mentionedNames(script);
  const found = new Map<string, FoundTable>();
  for (const extension of EXTENSIONS) {
    for (const path of paths.filter((candidate) => candidate.toLowerCase().endsWith(extension))) {
      const name = path.slice(path.lastIndexOf('/') + 1, -extension.length).toLowerCase();
      if (found.has(name) || !name.split('.').every((part) => words.has(part))) continue;
      const config = { format: '', path: escapeRuntimeText(path) };
      const source: Gem = { id: 'source', type: 'Source', inputs: [], config };
      const pipeline = { ...empty, gems: [source] };
      const facts = (await new SourceLoader(files).load(pipeline, { sampleRows })).get(source.id)?.facts;
      const analyzed = analyzePipeline(pipeline, facts && new Map([[source.id, facts]])).gems.get(source.id);
      found.set(name, {
        config: facts ? detectedConfig(config, facts) : config,
        schema: analyzed?.outputs[0]?.plan.schema,
      });
    }
  }
  return found;
}

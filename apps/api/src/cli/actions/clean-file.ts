import { configureGem, serializePipeline } from '@gemline/gems';
import { SourceError, saveCleanCopy, type SaveCopy } from '@gemline/runtime';
import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { analyzeWithSources } from '../../analyze-with-sources';
import { writeNewFile, writeWhole } from '../../disk/write-whole';
import { UserError } from '../../user-error';
import { requirePipelineFile } from '../io/load-pipeline';
import { formatDiagnostic, printable } from '../io/print-diagnostics';

async function* encoded(text: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  for await (const piece of text) yield Buffer.from(piece);
}

/** An earlier copy may have been edited, so it is never overwritten. */
function saverIn(folder: string): SaveCopy {
  return async (wanted, text) => {
    let free = wanted;
    for (let count = 2; existsSync(path.resolve(folder, free)); count++)
      free = wanted.replace(/(?=\.clean\.\w+$)/, `_${count}`);
    await writeNewFile(path.resolve(folder, free), encoded(text));
    return free;
  };
}

export async function cleanFile(file: string): Promise<void> {
  const loaded = await requirePipelineFile(file);
  const { files, folder, isDataFile } = loaded;
  const { analysis, sources } = await analyzeWithSources(loaded.pipeline, files);

  let { pipeline } = loaded;
  let isClean = true;
  for (const { gem, diagnostics, status } of analysis.gems.values()) {
    if (gem.type !== 'Source' || (status !== 'broken' && !sources.get(gem.id)?.facts.copyReason)) continue;
    isClean = false;
    // What was guessed or skipped is about to be fixed in the copy, so it is shown once more.
    for (const diagnostic of diagnostics)
      if (diagnostic.code !== 'needs-clean-copy') console.error(formatDiagnostic(file, diagnostic));
    if (status === 'broken') {
      process.exitCode = 1;
      continue;
    }
    const config = await saveCleanCopy(files, pipeline, gem.config, saverIn(folder)).catch((error: unknown) => {
      throw error instanceof SourceError ? new UserError(printable(error.message)) : error;
    });
    pipeline = configureGem(pipeline, gem.id, config);
    if (!isDataFile) await writeWhole(await realpath(file), serializePipeline(pipeline));
    console.log(
      printable(`Saved ${config.samplePath || config.path}${isDataFile ? '' : `, which ${gem.id} now reads`}.`),
    );
  }
  if (isClean) console.log(printable(`${file} needs no copy: Spark reads its data as it is.`));
}

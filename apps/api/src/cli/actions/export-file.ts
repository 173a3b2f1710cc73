import { ExportError, generateFile, generateNotebook, generateProject, type Language } from '@gemline/codegen';
import type { SparkVersion } from '@gemline/expr';
import type { Diagnostic } from '@gemline/gems';
import { captureGems } from '@gemline/runtime';
import path from 'node:path';
import { analyzeWithSources } from '../../analyze-with-sources';
import { exportToFolder, type FolderOptions } from '../../export/export-to-folder';
import { loadPipeline, forSpark, type LoadedPipeline } from '../io/load-pipeline';
import { formatDiagnostic } from '../io/print-diagnostics';
import { PreviewThread } from '../preview/preview-thread';

export interface ExportFlags extends Pick<FolderOptions, 'check' | 'force' | 'keepEdits'> {
  readonly lang: Language;
  readonly out?: string;
  readonly notebook?: boolean;
  readonly spark?: SparkVersion;
  readonly sample: number;
  readonly timeout?: number;
}

/** What to print: the code itself, or what was done in the folder. */
async function exportLoaded(file: string, loaded: LoadedPipeline, flags: ExportFlags): Promise<string> {
  const { lang, out, spark, sample } = flags;
  const { analysis, sources } = await analyzeWithSources(forSpark(loaded.pipeline, spark), loaded.files, sample);
  const report = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

  if (flags.notebook) {
    const { fileName, content } = generateNotebook(analysis, lang);
    if (out === undefined) return content;
    return report(await exportToFolder({ kind: 'notebook', folder: out, files: [{ path: fileName, content }] }, flags));
  }
  if (out === undefined) return generateFile(analysis, lang).code;
  const { files, pipelinePath } = generateProject(analysis, lang, await captureGems({ analysis, sources }));
  return report(
    await exportToFolder(
      { kind: 'project', folder: out, files },
      { ...flags, unchecked: pipelinePath, origin: path.relative(out, file) },
    ),
  );
}

function refuse(file: string, errors: readonly Diagnostic[]): void {
  for (const error of errors) console.error(formatDiagnostic(file, error));
  process.exitCode = 1;
}

export async function exportFile(file: string, flags: ExportFlags): Promise<void> {
  const loaded = await loadPipeline(file);
  if (!loaded.pipeline) return refuse(file, loaded.diagnostics);
  // Only a project runs the gems, for the rows of its tests.
  if (flags.out !== undefined && !flags.notebook) {
    const { stopped } = await new PreviewThread(flags.timeout).attempt({ file, sample: flags.sample });
    if (stopped) return refuse(file, [stopped]);
  }
  try {
    process.stdout.write(await exportLoaded(file, loaded, flags));
  } catch (error) {
    if (!(error instanceof ExportError)) throw error;
    refuse(file, error.diagnostics);
  }
}

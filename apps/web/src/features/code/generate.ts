import { ExportError, generateFile, type GeneratedFile, type Language } from '@gemline/codegen';
import type { Analysis, Diagnostic } from '@gemline/gems';
import { usePreview } from '../../state';

export type Generated =
  | { readonly file: GeneratedFile; readonly blockers?: undefined }
  | { readonly file?: undefined; readonly blockers: readonly Diagnostic[] };

/** The pipeline as one source file, or the errors that keep it from being one. */
export function tryToGenerate(analysis: Analysis, language: Language): Generated {
  try {
    return { file: generateFile(analysis, language) };
  } catch (error) {
    if (error instanceof ExportError) return { blockers: error.diagnostics };
    throw error;
  }
}

/** False for the moment after opening a pipeline, when its Sources' columns are not known and there is no code yet. */
export function useHasReadSources(): boolean {
  return usePreview(
    ({ analysis, sourceFacts, status }) =>
      status !== 'running' || analysis.pipeline.gems.every(({ id, type }) => type !== 'Source' || sourceFacts.has(id)),
  );
}

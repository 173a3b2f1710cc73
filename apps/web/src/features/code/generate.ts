import { ExportError, generateFile, type GeneratedFile, type Language } from '@gemline/codegen';
import type { Analysis, Diagnostic } from '@gemline/gems';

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

import { generateFile, generateNotebook, generateProject, manifestOf, type Language } from '@gemline/codegen';
import type { Analysis } from '@gemline/gems';
import { strToU8, zipSync } from 'fflate';
import { FileCode, FolderArchive, NotebookText, type LucideIcon } from 'lucide-react';
import { captureExamples, type Editor } from '../../state';
import { downloadFile } from '../../ui';

export interface ExportForm {
  readonly title: string;
  readonly icon: LucideIcon;
  readonly descriptions: Readonly<Record<Language, string>>;
  download(analysis: Analysis, language: Language, signal: AbortSignal, editor: Editor): Promise<void>;
}

export const EXPORT_FORMS: readonly ExportForm[] = [
  {
    title: 'Single file',
    icon: FileCode,
    descriptions: {
      python: 'One script, with a function for each gem.',
      scala: 'One source file, with an object for each gem.',
    },
    async download(analysis, language) {
      const { fileName, code } = generateFile(analysis, language);
      downloadFile(fileName, code);
    },
  },
  {
    title: 'Project',
    icon: FolderArchive,
    descriptions: {
      python: 'A zip of an installable package. Its tests hold a few rows of your sample.',
      scala: 'A zip of a Maven project. Its tests hold a few rows of your sample.',
    },
    async download(analysis, language, signal, editor) {
      // The project holds the pipeline file, and the analysis's copy lacks the latest positions and notes.
      const { pipeline } = editor.getState();
      const { name, files } = generateProject(
        { ...analysis, pipeline },
        language,
        await captureExamples(editor, pipeline, signal),
      );
      const entries = [...files, manifestOf(files)].map(
        ({ path, content }) => [`${name}/${path}`, strToU8(content)] as const,
      );
      downloadFile(`${name}.zip`, new Uint8Array(zipSync(Object.fromEntries(entries))), 'application/zip');
    },
  },
  {
    title: 'Notebook',
    icon: NotebookText,
    descriptions: {
      python: 'A Jupyter notebook, with a cell for each gem.',
      scala: 'A notebook for a Scala kernel, with a cell for each gem.',
    },
    async download(analysis, language) {
      const { fileName, content } = generateNotebook(analysis, language);
      downloadFile(fileName, content, 'application/x-ipynb+json');
    },
  },
];

import { generateFile, type Language } from '@gemline/codegen';
import type { Analysis } from '@gemline/gems';
import { FileCode, type LucideIcon } from 'lucide-react';
import { downloadFile } from '../ui';

export interface ExportForm {
  readonly title: string;
  readonly icon: LucideIcon;
  readonly descriptions: Readonly<Record<Language, string>>;
  download(analysis: Analysis, language: Language): Promise<void>;
}

export const EXPORT_FORMS: readonly ExportForm[] = [
  {
    title: 'Single file',
    icon: FileCode,
    descriptions: {
      python: 'One script for spark-submit, with a function for each gem.',
      scala: 'One source file, with an object for each gem.',
    },
    async download(analysis, language) {
      const { fileName, code } = generateFile(analysis, language);
      downloadFile(fileName, code);
    },
  },
];

import type { Language } from '@gemline/codegen';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Option } from '../ui';

export const LANGUAGE_OPTIONS: readonly Option<Language>[] = [
  { value: 'python', label: 'PySpark' },
  { value: 'scala', label: 'Scala' },
];

interface CodePreferences {
  readonly language: Language;
  readonly wrapsLines: boolean;
}

/** This browser remembers them. */
export const useCodePreferences = create<CodePreferences>()(
  persist((): CodePreferences => ({ language: 'python', wrapsLines: true }), { name: 'gemline.code' }),
);

export function setLanguage(language: Language): void {
  useCodePreferences.setState({ language });
}

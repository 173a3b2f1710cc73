import type { Language } from '@gemline/codegen';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Option } from '../../ui';

export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = { python: 'PySpark', scala: 'Scala' };

export const LANGUAGE_OPTIONS: readonly Option<Language>[] = (['python', 'scala'] as const).map((value) => ({
  value,
  label: LANGUAGE_NAMES[value],
}));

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

import type { Language } from '@gemline/codegen';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Option } from '../ui';

export const LANGUAGE_OPTIONS: readonly Option<Language>[] = [
  { value: 'python', label: 'PySpark' },
  { value: 'scala', label: 'Scala' },
];

/** The language that the user works in. This browser remembers it. */
export const useLanguage = create<{ readonly language: Language }>()(
  persist((): { language: Language } => ({ language: 'python' }), { name: 'gemline.language' }),
);

export function setLanguage(language: Language): void {
  useLanguage.setState({ language });
}

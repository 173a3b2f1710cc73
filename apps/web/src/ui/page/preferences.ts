import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type Theme = 'system' | 'light' | 'dark';

/** What this browser remembers. What is absent follows the window's size or the pipeline's. */
interface Preferences {
  readonly theme: Theme;
  readonly sideWidth?: number;
  readonly resultsHeight?: number;
  readonly minimap?: boolean;
}

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ theme: 'system' }), { name: 'gemline.preferences' }),
);

import { create } from 'zustand';
import { persist } from 'zustand/middleware';

type Theme = 'system' | 'light' | 'dark';

/** What this browser remembers. What is absent follows the window's size or the pipeline's. */
interface Preferences {
  readonly theme: Theme;
  readonly sideWidth?: number;
  readonly resultsHeight?: number;
  readonly minimap?: boolean;
  /** Forms show SQL in place of builders. */
  readonly showsSql?: boolean;
}

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ theme: 'system' }), { name: 'gemline.preferences' }),
);

/** Keeps `<html data-theme>` in step with the preference and with the system. */
export function applyTheme(): void {
  const systemDark = matchMedia('(prefers-color-scheme: dark)');
  const apply = (): void => {
    const { theme } = usePreferences.getState();
    const system = systemDark.matches ? 'dark' : 'light';
    document.documentElement.dataset.theme = theme === 'system' ? system : theme;
  };
  apply();
  systemDark.addEventListener('change', apply);
  usePreferences.subscribe(apply);
}

/** A browser throws when its storage is full, and on the mere mention of it when the user has blocked site data. */
export function tryStorage<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}

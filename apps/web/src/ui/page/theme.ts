import { usePreferences } from './preferences';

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

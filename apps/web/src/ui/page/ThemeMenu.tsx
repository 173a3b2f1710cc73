import { Contrast, Monitor, Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton, Menu } from '..';
import { usePreferences } from './preferences';

const THEMES = [
  { theme: 'light', label: 'Light', icon: Sun },
  { theme: 'dark', label: 'Dark', icon: Moon },
  { theme: 'system', label: 'Same as the system', icon: Monitor },
] as const;

export function ThemeMenu(): ReactElement {
  const chosen = usePreferences((state) => state.theme);
  const items = THEMES.map(({ theme, ...item }) => ({
    ...item,
    checked: theme === chosen,
    onSelect: () => usePreferences.setState({ theme }),
  }));
  return <Menu trigger={<IconButton icon={Contrast} label="Theme" />} items={items} />;
}

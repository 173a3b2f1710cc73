import type { ReactElement } from 'react';
import styles from './Keys.module.css';

const MODIFIER = /Mac|iPhone|iPad/.test(globalThis.navigator?.userAgent ?? '') ? '⌘' : 'Ctrl';

/** A shortcut such as `Mod+Shift+Z`, where `Mod` is Command on a Mac and Ctrl elsewhere. */
export function Keys({ shortcut }: { readonly shortcut: string }): ReactElement {
  return (
    <span className={styles.keys}>
      {shortcut.split(/\+(?!$)/).map((key) => (
        <kbd key={key}>{key === 'Mod' ? MODIFIER : key}</kbd>
      ))}
    </span>
  );
}

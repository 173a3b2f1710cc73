import type { ReactElement, ReactNode } from 'react';
import logo from './logo.svg';
import styles from './Page.module.css';
import { Link, usePath } from './router';
import { ThemeMenu } from './ThemeMenu';

export function Logo(): ReactElement {
  return <img src={logo} alt="" width={24} height={24} />;
}

const VIEW_TITLES = { '/': 'Pipelines', '/files': 'Data files', '/trash': 'Trash' } as const;

/** The frame of every page but the editor. */
export function Page({ children }: { readonly children: ReactNode }): ReactElement {
  const path = usePath();
  return (
    <>
      <header className={styles.bar}>
        <span className={styles.brand}>
          <Logo />
          Gemline
        </span>
        <nav className={styles.views} aria-label="Workspace">
          {Object.entries(VIEW_TITLES).map(([href, title]) => (
            <Link key={href} href={href} aria-current={href === path ? 'page' : undefined}>
              {title}
            </Link>
          ))}
        </nav>
        <ThemeMenu />
      </header>
      <main className={styles.main}>
        <div className={styles.content}>{children}</div>
      </main>
    </>
  );
}

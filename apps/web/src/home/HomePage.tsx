import { Compass } from 'lucide-react';
import type { ReactElement } from 'react';
import { Logo } from '../app/Logo';
import { Link, useTitle } from '../app/router';
import { ThemeMenu } from '../app/ThemeMenu';
import { EmptyState } from '../ui';
import { FilesView } from './FilesView';
import styles from './HomePage.module.css';
import { PipelinesView } from './PipelinesView';
import { TrashView } from './TrashView';

const VIEWS = [
  { href: '/', title: 'Pipelines', View: PipelinesView },
  { href: '/files', title: 'Data files', View: FilesView },
  { href: '/trash', title: 'Trash', View: TrashView },
];

export function HomePage({ path }: { readonly path: string }): ReactElement {
  const shown = VIEWS.find(({ href }) => href === path);
  useTitle(shown?.title ?? 'Not found');
  return (
    <>
      <header className={styles.bar}>
        <span className={styles.brand}>
          <Logo />
          Gemline
        </span>
        <nav className={styles.views} aria-label="Workspace">
          {VIEWS.map(({ href, title }) => (
            <Link key={href} href={href} aria-current={href === path ? 'page' : undefined}>
              {title}
            </Link>
          ))}
        </nav>
        <ThemeMenu />
      </header>
      <main className={styles.main}>
        <div className={styles.content}>
          {shown ? (
            <shown.View />
          ) : (
            <EmptyState icon={Compass} title="There is no such page">
              <Link href="/">See your pipelines</Link>
            </EmptyState>
          )}
        </div>
      </main>
    </>
  );
}

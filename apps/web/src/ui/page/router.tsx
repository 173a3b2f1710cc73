import { useEffect, type ComponentProps, type MouseEvent, type ReactElement } from 'react';
import { create } from 'zustand';

export const usePath = create<string>(() => '/');

export function followAddress(): void {
  const follow = (): void => usePath.setState(location.pathname);
  window.addEventListener('popstate', follow);
  follow();
}

export function navigate(path: string): void {
  if (path !== location.pathname) history.pushState(null, '', path);
  usePath.setState(path);
}

export function editorPath(pipelineId: string): string {
  return `/pipelines/${pipelineId}`;
}

export function pipelineIdIn(path: string): string | undefined {
  return /^\/pipelines\/([\w-]+)\/?$/.exec(path)?.[1];
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Gemline`;
  }, [title]);
}

export function Link({ href, ...rest }: ComponentProps<'a'> & { readonly href: string }): ReactElement {
  const follow = (event: MouseEvent): void => {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(href);
  };
  return <a {...rest} href={href} onClick={follow} />;
}

export const UNTITLED = 'Untitled pipeline';

/** A pipeline's name may be blank, and a list or a sentence needs something to show. */
export function pipelineTitle({ name }: { readonly name: string }): string {
  return name.trim() || UNTITLED;
}

import { Bug } from 'lucide-react';
import { Component, Suspense, type ReactNode } from 'react';
import { Button, EmptyState, Loading, messageOf } from '..';
import styles from './Boundary.module.css';

/** How Chromium and Firefox, Safari and Vite say that a file of the app could not be fetched. */
const NOT_FETCHED = /dynamically imported module|module script failed|Unable to preload/;

interface BoundaryProps {
  /** What it holds, as the subject of a sentence. */
  readonly name: string;
  /** When it changes, a failure is forgotten. Unlike a `key`, it leaves working children mounted. */
  readonly resetKey?: string;
  readonly children: ReactNode;
}

/** Waits for a part of the page to load, and keeps its failure from taking the rest down. */
export class Boundary extends Component<BoundaryProps, { readonly failure?: string }> {
  override state: { readonly failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override componentDidUpdate({ resetKey }: BoundaryProps, { failure }: Boundary['state']): void {
    if (failure !== undefined && resetKey !== this.props.resetKey) this.setState({ failure: undefined });
  }

  override render(): ReactNode {
    const { name, children } = this.props;
    const { failure } = this.state;
    if (failure === undefined) return <Suspense fallback={<Loading label="Loading" />}>{children}</Suspense>;
    // React remembers a failed import for as long as the page lasts, so trying again could only fail.
    const needsReload = NOT_FETCHED.test(failure);
    const actions = (
      <>
        {!needsReload && <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>}
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </>
    );
    return (
      <EmptyState icon={Bug} tone="error" title={`${name} stopped working`} actions={actions}>
        <p>{needsReload && 'The server may be down, or may have been updated. '}Your edits are kept.</p>
        <code className={styles.cause}>{failure}</code>
      </EmptyState>
    );
  }
}

import { CircleAlert, CloudOff } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { failureOf } from '../../api/request';
import { Button, EmptyState, messageOf } from '..';

const RETRY_MS = 2_000;

interface LoadFailureProps {
  readonly title: string;
  readonly error: unknown;
  /** Take the place of "Try again". */
  readonly actions?: ReactNode;
  onRetry(): void;
}

/** Says why something could not be fetched. While the server is down, it tries again by itself. */
export function LoadFailure({ title, error, actions, onRetry }: LoadFailureProps): ReactElement {
  const isDown = failureOf(error)?.code === 'unreachable';
  useEffect(() => {
    if (!isDown) return undefined;
    const timer = setInterval(onRetry, RETRY_MS);
    return () => clearInterval(timer);
  }, [isDown, onRetry]);
  return (
    <EmptyState
      icon={isDown ? CloudOff : CircleAlert}
      tone="error"
      title={title}
      actions={actions ?? <Button onClick={onRetry}>Try again</Button>}
    >
      {messageOf(error)} {isDown && 'This will load as soon as it is back.'}
    </EmptyState>
  );
}
